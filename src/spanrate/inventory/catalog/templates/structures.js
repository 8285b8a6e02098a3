const STRUCTURES = {{ rows|tojson }};

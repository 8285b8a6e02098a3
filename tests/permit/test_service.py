"""A real server on loopback, in its own process."""

import json
import os
import random
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager
from dataclasses import dataclass
from http.client import HTTPConnection

import jsonschema
import pytest

import spanrate
from spanrate.permit.guards import token_for
from spanrate.workers.executor import Executor
from tests.permit.inventories import EXAMPLES, Inventory, broken, floorbeam

TOKEN = "a-token-for-these-tests"
BEARER = {"Authorization": f"Bearer {TOKEN}"}
TRUCK = {"axle_loads": [8, 10], "axle_spacings": [14]}
LIMIT = 2 * 1024 * 1024


@contextmanager
def serving(index, token=""):
    """Gives a function that opens a connection."""
    call = [sys.executable, "-m", "spanrate", "serve", index, "--port", "0"]
    environment = os.environ | {"SPANRATE_TOKEN": token}
    with subprocess.Popen(call, env=environment, stdout=subprocess.PIPE) as process:
        try:
            port = int(process.stdout.readline().rpartition(b"http://127.0.0.1:")[2])
            yield lambda: closing(HTTPConnection("127.0.0.1", port, timeout=120))
        finally:
            process.kill()


def send(connection, path, body=None, headers=BEARER):
    content = json.dumps(body) if isinstance(body, dict) else body
    connection.request("GET" if body is None else "POST", path, content, headers)
    response = connection.getresponse()
    return response.status, json.loads(response.read())


@pytest.fixture(scope="module")
def stock(tmp_path_factory):
    inventory = Inventory(tmp_path_factory.mktemp("stock"))
    inventory.write(
        a=floorbeam("IDN A, BR"),
        b=floorbeam("IDN B, BR", "RAT 0.85"),
        bad=broken(),
        slab=(EXAMPLES / "slab-rating.dat").read_bytes(),
        culvert=(EXAMPLES / "culvert-hinged.dat").read_bytes(),
    ).build()
    return inventory


@pytest.fixture(scope="module")
def connect(stock):
    with serving(stock.path, TOKEN) as opener:
        yield opener


@pytest.fixture
def client(connect):
    with connect() as connection:
        yield connection


def good_requests(stock, rng):
    index = spanrate.PermitIndex.open(stock.path)
    ids = ["A", "B", "BR", "bad", "../a.dat"] * 3 + ["slab", "culvert"]
    for number in range(40):
        axles = rng.randint(1, 7)
        truck = {
            "axle_loads": [rng.uniform(10, 30 + 2 * number) for _ in range(axles)],
            "axle_spacings": [rng.uniform(4, 15) for _ in range(axles - 1)],
            "name": f"truck {number}",
        }
        route = rng.sample(ids, rng.randint(1, 2)) if number else None
        answer = index.screen(spanrate.Truck(**truck), route=route).to_dict()
        yield "/permits", {"truck": truck, "route": route}, BEARER, 200, answer


BAD_REQUESTS = [
    ("/permits", {"truck": TRUCK}, {}, 401, "token"),
    ("/permits", {"truck": TRUCK, "route": []}, BEARER, 422, "route is empty"),
    ("/permits", {"truck": TRUCK, "route": "A"}, BEARER, 422, "list"),
    ("/permits", {"truck": TRUCK, "rout": ["A"]}, BEARER, 422, "nearest"),
    ("/permits", {"truck": TRUCK | {"axle_loads": [8, -1]}}, BEARER, 422, "axle load 2"),
    ("/permits", {"truck": TRUCK | {"name": "\ud800"}}, BEARER, 422, "name"),
    ("/permits", {"truck": "crane.json"}, BEARER, 422, "JSON object"),
    ("/permits", b'{"truck":\n', BEARER, 422, "line 1"),
    ("/permits", b"\xff\x00\x81", BEARER, 422, "not text"),
    ("/runs", b"\x00", BEARER, 422, "not text"),
    ("/runs", None, BEARER, 405, "Not Allowed"),
    ("/nothing", None, BEARER, 404, "Not Found"),
]


def test_sixteen_clients_get_the_librarys_answers(stock, connect):
    rng = random.Random(6)
    good = list(good_requests(stock, rng))
    assert len({answer["verdict"] for *_, answer in good}) >= 4
    requests = [rng.choice(good if rng.random() < 0.4 else BAD_REQUESTS) for _ in range(2000)]

    def client(share):
        with connect() as connection:
            for path, body, headers, status, expected in share:
                found, answer = send(connection, path, body, headers)
                assert found == status
                assert answer == expected if status == 200 else expected in str(answer)
        return len(share)

    with ThreadPoolExecutor(16) as pool:
        assert sum(pool.map(client, [requests[n::16] for n in range(16)])) == 2000


def test_a_deck_is_rated_as_by_the_library(client):
    assert send(client, "/runs", floorbeam()) == (200, spanrate.run(floorbeam()).to_dict())
    status, result = send(client, "/runs", broken())
    assert (status, result["status"], result["messages"][0]["line"]) == (422, "errors", 3)


@pytest.mark.parametrize("path", ["/permits", "/runs"])
def test_a_body_over_2_mb_is_refused_whether_or_not_its_size_is_given(connect, path):
    for body, status in [
        (b" " * LIMIT, 422),
        (b" " * (LIMIT + 1), 413),
        ([b" " * LIMIT, b" "], 413),
    ]:
        with connect() as connection:
            assert send(connection, path, body)[0] == status


def test_only_health_and_the_description_need_no_token(client):
    for headers in ({}, {"Authorization": f"Bearer {TOKEN}é"}, {"Authorization": f"Basic {TOKEN}"}):
        for path, body in (("/permits", {"truck": TRUCK}), ("/runs", "TTL"), ("/structures", None)):
            assert send(client, path, body, headers)[0] == 401
    health = {"status": "ok", "version": spanrate.__version__, "structures": 5, "stale": 0}
    assert send(client, "/health", headers={}) == (200, health)


def test_only_loopback_may_go_without_a_token():
    for host in ("127.0.0.1", "::1", "localhost"):
        assert token_for(host, None) is None
    for host in ("0.0.0.0", "::", "", "192.0.2.1", "localhost.example"):
        assert token_for(host, TOKEN) == TOKEN
        for weak in (None, " ", "short"):
            with pytest.raises(ValueError, match="SPANRATE_TOKEN"):
                token_for(host, weak)


def test_the_answers_follow_the_openapi_description(client):
    _, description = send(client, "/openapi.json", headers={})
    bodies = {
        "/permits": {"truck": TRUCK},
        "/runs": floorbeam(),
        "/structures": None,
        "/health": None,
    }
    assert description["paths"].keys() == bodies.keys()
    for path, body in bodies.items():
        [operation] = description["paths"][path].values()
        schema = operation["responses"]["200"]["content"]["application/json"]["schema"]
        assert schema["required"]
        jsonschema.validate(send(client, path, body)[1], schema)
        assert ("security" in operation) == (path != "/health")
    asked = description["paths"]["/permits"]["post"]["requestBody"]["content"]["application/json"]
    jsonschema.validate({"truck": TRUCK, "route": ["A"]}, asked["schema"])


@dataclass(frozen=True, kw_only=True)
class Pausing(Executor):
    gate: threading.Barrier

    def map(self, job, items):
        for answer in super().map(job, items):
            yield answer
            self.gate.wait(120)
            self.gate.wait(120)


def test_the_old_index_answers_until_a_new_one_is_whole(inventory):
    inventory.write(a=floorbeam("IDN A, BR")).build()
    inventory.write(b=broken("IDN B, BR"))
    gate = threading.Barrier(2)
    with serving(inventory.path) as connect, connect() as client, ThreadPoolExecutor() as pool:

        def verdict():
            status, answer = send(client, "/permits", {"truck": TRUCK, "route": ["BR"]}, {})
            return answer["verdict"] if status == 200 else status

        building = pool.submit(inventory.build, Pausing(jobs=1, gate=gate))
        gate.wait(120)
        assert verdict() == "pass"
        gate.wait(120)
        while not building.done():
            assert verdict() in ("pass", "unknown")
        assert (building.result().prepared, verdict()) == (1, "unknown")

        # Without a token, a web page's own name for this address is turned away.
        assert send(client, "/structures", headers={"Host": "page.example"})[0] == 403
        inventory.path.unlink()
        assert (verdict(), send(client, "/health")[0]) == (503, 503)

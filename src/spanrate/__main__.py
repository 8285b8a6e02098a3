"""`python -m spanrate`."""

from spanrate.cli import main

if __name__ == "__main__":
    main()

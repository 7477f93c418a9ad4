"""python -m sealbook."""

from sealbook.cli.main import main

if __name__ == "__main__":
    main()

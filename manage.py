#!/usr/bin/env python
from cadproject.cli import main

if __name__ == "__main__":
    main()

from cadproject.cli import main

main()

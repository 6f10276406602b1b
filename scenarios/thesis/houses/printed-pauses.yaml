# For --choice: the pause limits of Table 4.1, which the scenarios already have.
version: 1

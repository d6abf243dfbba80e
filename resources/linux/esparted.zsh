#compdef esparted
_arguments \
    '(--image)--port[Connect to the board on this port.]:port:_files' \
    '(--port)--image[Use a flash image file as the board.]:image:_files' \
    '--help[Show the options.]' \
    '--version[Show the version.]' \
    ':table or project:_files'

_esparted() {
    COMPREPLY=($(compgen -W '--port --image --help --version' -- "${2:-no-option}"))
}
complete -o default -F _esparted esparted

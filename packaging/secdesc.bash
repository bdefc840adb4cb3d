# Completion for secdesc. Commands, options and their choices come from the program's own help.
_secdesc() {
    local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD - 1]} choices=
    if ((COMP_CWORD == 1)); then
        choices="--help --version $("$1" --help | sed -n '/^Subcommands/,/^$/s/^  \([a-z]*\) .*/\1/p')"
    elif [[ $word == -* ]]; then
        choices=$("$1" "${COMP_WORDS[1]}" --help 2>/dev/null | grep -oE '^  (-h,)?--[a-z-]+' | sed 's/.*[ ,]//')
    elif [[ $before =~ ^--(to|from|type|logon|layout|rules|only|color|min-severity|block-inheritance)$ ]]; then
        choices=$("$1" "${COMP_WORDS[1]}" --help 2>/dev/null | tr '\n' '~' | sed 's/~     */ /g' | tr '~' '\n' |
                  sed -n "s/^  $before .*: //p" | tr -d ,)
    fi
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}
complete -o default -F _secdesc secdesc

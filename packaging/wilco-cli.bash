# shellcheck shell=bash
# Bash completion for wilco-cli. The program itself knows its commands, options and the station's names.
_wilco_cli() {
    local word
    COMPREPLY=()
    while IFS= read -r word; do
        printf -v word '%q' "$word"
        COMPREPLY+=("$word")
    done < <(printf '%s\n' "${COMP_WORDS[@]:1:COMP_CWORD}" | "${1/#\~/$HOME}" complete 2>/dev/null)
}
complete -o default -F _wilco_cli wilco-cli

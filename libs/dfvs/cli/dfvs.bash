# Bash completion for dfvs.
# shellcheck shell=bash

_dfvs()
{
    local current=$2 previous=$3 words

    # Bash splits --output=json at the equals sign.
    if [[ $previous == = ]]; then
        previous=${COMP_WORDS[COMP_CWORD - 2]}
    elif [[ $current == = ]]; then
        current=
    fi

    COMPREPLY=()
    case $previous in
        --algorithm) words='auto heuristic parameterized' ;;
        --format)
            words=$("${1/#\~/$HOME}" --help 2>/dev/null |
                awk '/^$/ { on = 0 } on { print $1 } /^Formats:/ { on = 1 }')
            ;;
        --names) words='exact tidy' ;;
        --output) words='list json dot order levels blocks rows' ;;
        --unranked) words='last ignored' ;;
        --draw) words='auto all cuts' ;;
        --decimal) words='point comma' ;;
        --keep | --weights | --groups | --baseline | --since | --certificate | \
            --start-from)
            return
            ;;
        -k | --time-limit | --threads | --seed | --columns | --encoding | \
            --disable | --keep-where | --drop-where | --group-depth | \
            --component | --keep-matching | --drop-matching | --scores | \
            --sign-column | --work-limit)
            compopt +o default 2>/dev/null
            return
            ;;
        *)
            if [[ $current == -* ]]; then
                words='--arcs --undirected --signed --weighted --weights --keep
                    --ignore-self-loops --since --keep-matching --drop-matching
                    --keep-where --drop-where --group-depth --groups --baseline
                    --algorithm -k --all --time-limit --threads --seed --disable
                    --work-limit --start-from --allow-kept-cycles
                    --format --columns --encoding --decimal --labels --names
                    --scores --sign-column --unranked --certificate
                    --output --draw --component --explain --statistics
                    --quiet --help --version'
            elif [[ $COMP_CWORD -eq 1 && -n $current && verify == "$current"* ]]
            then
                mapfile -t COMPREPLY < <(compgen -f -W verify -- "$current")
                compopt -o filenames 2>/dev/null
                return
            fi
            ;;
    esac
    mapfile -t COMPREPLY < <(compgen -W "${words-}" -- "$current")
}

# With nothing else to offer, Bash completes file names.
complete -o default -F _dfvs dfvs

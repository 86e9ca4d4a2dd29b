# shellcheck shell=bash
# Completion for the lyndon tools. Options and their values come from the tool itself: a value that
# it does not know makes it list the ones that it does.
_lyndon() {
  local word=${COMP_WORDS[COMP_CWORD]} option=${COMP_WORDS[COMP_CWORD - 1]} choices
  # Bash makes three words of --format=tsv.
  if [[ $word == = ]]; then
    word=
  elif [[ $option == = ]]; then
    option=${COMP_WORDS[COMP_CWORD - 2]}
  fi
  case $option in
  -a | --algo | -f | --format | -i | --input | --values | --kind | --what)
    choices=$("$1" "$option" '?' 2>&1 </dev/null | sed -n 's/,//g; s/ or / /; s/.* takes \(.*\) not .*/\1/p')
    ;;
  --order) choices="natural reverse" ;;
  *) [[ $word == -* ]] && choices=$("$1" --help | grep -oE '^  (-. \[ )?--[a-z-]+' | grep -oE -- '--.*') ;;
  esac
  mapfile -t COMPREPLY < <(compgen -W "${choices-}" -- "$word")
}
_lyndon_trf() {
  local word=${COMP_WORDS[COMP_CWORD]} choices=
  # After the file come seven numbers, of which the usual ones are offered, and then the options.
  local usual=(2 7 7 80 10 50 500)
  ((COMP_CWORD >= 2)) && choices=${usual[COMP_CWORD - 2]-"-d -h -m -ngs -f -r -l -t"}
  mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}
_lyndon_gen() {
  local word=${COMP_WORDS[COMP_CWORD]}
  if ((COMP_CWORD > 1)) || [[ $word == -* ]]; then
    _lyndon "$1"
    return
  fi
  mapfile -t COMPREPLY < <(compgen -W "$("$1" 2>&1 | sed -n 's/,//g; s/ or / /; s/.*FAMILY: //p')" -- "$word")
}
complete -o default -F _lyndon_gen lyndon-gen
complete -o default -F _lyndon_trf lyndon-trf
complete -o default -F _lyndon lyndon-array lyndon-factor lyndon-runs lyndon-bwt lyndon-verify

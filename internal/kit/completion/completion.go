// Package completion writes the scripts by which shells complete the command's words.
//
// A script is a table and a look-up. It needs no helpers, and never runs or expands
// what has been typed.
package completion

import (
	"cmp"
	"fmt"
	"strings"
)

// An Offer is what to complete in one place. All its strings are plain words.
// Of the offers that fit a place, the first counts.
type Offer struct {
	Command string   // empty before there is one
	After   string   // the word before; empty for any
	Flags   []string // for a word that begins with a dash
	Words   []string // for any other; file names if there are none
}

// Scripts returns each shell's writer.
func Scripts() map[string]func([]Offer) string {
	return map[string]func([]Offer) string{
		"bash": script(bash, "    '%s '%s) flags=(%s) others=(%s) ;;\n"),
		"zsh":  script(zsh, "    '%s '%s) flags=(%s) others=(%s) ;;\n"),
		"fish": script(fish, "        case '%s %s'\n            set flags %s\n            set others %s\n"),
	}
}

func script(frame, row string) func([]Offer) string {
	return func(offers []Offer) string {
		var table strings.Builder
		for _, o := range offers {
			fmt.Fprintf(&table, row, o.Command, cmp.Or(o.After, "*"), strings.Join(o.Flags, " "), strings.Join(o.Words, " "))
		}
		return strings.Replace(frame, "TABLE\n", table.String(), 1)
	}
}

const bash = `_traffic() {
  local typed=${COMP_WORDS[COMP_CWORD]} command='' flags=() others=() word
  ((COMP_CWORD > 1)) && command=${COMP_WORDS[1]}
  case "$command ${COMP_WORDS[COMP_CWORD - 1]}" in
TABLE
  esac
  [[ $typed == -* ]] && others=(${flags[@]+"${flags[@]}"})
  COMPREPLY=()
  for word in ${others[@]+"${others[@]}"}; do
    [[ $word == "$typed"* ]] && COMPREPLY+=("$word")
  done
  return 0
}
complete -o default -F _traffic traffic
`

const zsh = `#compdef traffic
_traffic() {
  local command=''
  local -a flags others
  ((CURRENT > 2)) && command=$words[2]
  case "$command $words[CURRENT-1]" in
TABLE
  esac
  [[ $PREFIX == -* ]] && others=($flags)
  compset -P '--[^=]#=' && others=()
  if (($#others)); then compadd -a others; else _files; fi
}
if [[ $funcstack[1] == _traffic ]]; then
  _traffic
else
  (($+functions[compdef])) || { autoload -Uz compinit && compinit -D -i; }
  compdef _traffic traffic
fi
`

const fish = `function __traffic_words
    set -l before (commandline -opc)
    set -l flags
    set -l others
    switch "$before[2] $before[-1]"
TABLE
    end
    string match -q -- '-*' (commandline -ct); and set others $flags
    string join \n -- $others
    set -q others[1]
end
complete -c traffic -e
complete -c traffic -f -n '__traffic_words >/dev/null' -a '(__traffic_words)'
`

package report

import (
	"fmt"
	"net/http"
	"regexp"
	"slices"
	"strings"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/scim/exchange"
)

// longestScript is the most requests that anyone would repeat by hand.
const longestScript = 20

// script repeats a finding with its set-up, since the resources that a curl line names
// were removed after the run. It is nil if the curl line needs no set-up.
func script(run *result.Run, row *result.Row) (commands [][]string) {
	shown := evidence(row)
	// The address of --demo is only a label, and what a Bulk request creates could not be removed.
	inProcess := run.BuiltIn && strings.HasPrefix(run.Target, "http://localhost/")
	bulk := slices.ContainsFunc(row.Exchanges, func(e *exchange.Exchange) bool { return strings.EqualFold(e.Path, "/Bulk") })
	if len(shown) == 0 || run.Mode == result.Audit || inProcess || bulk {
		return nil
	}
	last := slices.Index(row.Exchanges, shown[len(shown)-1])
	if last == 0 || last >= longestScript {
		return nil
	}
	var ids []string
	var removals [][]string
	for _, e := range row.Exchanges[:last+1] {
		isEvidence := slices.Contains(shown, e)
		if e.Reads() && !isEvidence {
			continue
		}
		words := curlWith(run, e, ids)
		if id := e.CreatedID(); e.Creates() && e.Succeeded() && id != "" && !slices.Contains(ids, id) {
			ids = append(ids, id)
			start := slices.Index(words, "curl")
			words[start+1] = "-sS"
			words[0] = fmt.Sprintf("id%d=$(%s", len(ids), words[0])
			if isEvidence {
				words = append(words, "| tee /dev/stderr")
			}
			words = append(words, "| jq -r '.id // empty')")
			address, _, _ := strings.Cut(e.URL, "?")
			removal := &exchange.Exchange{Method: http.MethodDelete, URL: strings.TrimSuffix(address, "/") + "/" + id}
			removals = append(removals, quiet(curlWith(run, removal, ids)))
		} else if !isEvidence {
			words = quiet(words)
		}
		commands = append(commands, words)
	}
	slices.Reverse(removals)
	return append(commands, removals...)
}

func quiet(words []string) []string {
	words[slices.Index(words, "curl")+1] = "-sS -o /dev/null"
	return words
}

// curlWith puts $id1 and so on where a request names one of ids.
func curlWith(run *result.Run, e *exchange.Exchange, ids []string) []string {
	marked := &exchange.Exchange{Method: e.Method, URL: e.URL, Credentials: e.Credentials, RequestHeader: e.RequestHeader, RequestBody: e.RequestBody}
	var variables []string
	for i, id := range ids {
		// The brackets make sure that the word is put in single quotes.
		mark := fmt.Sprintf("<scimproof-id%d>", i+1)
		whole := regexp.MustCompile(`(/|"|%22)` + regexp.QuoteMeta(strings.ToValidUTF8(id, "")) + `($|[?"\\]|%22)`)
		marked.URL, marked.RequestBody = whole.ReplaceAllString(marked.URL, "${1}"+mark+"${2}"), whole.ReplaceAllString(marked.RequestBody, "${1}"+mark+"${2}")
		// Without an id the shell stops, rather than address the whole endpoint.
		variables = append(variables, mark, fmt.Sprintf(`'"${id%d:?}"'`, i+1))
	}
	words := curlWords(run, marked)
	for i, word := range words {
		words[i] = strings.NewReplacer(variables...).Replace(word)
	}
	return words
}

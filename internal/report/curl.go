package report

import (
	"fmt"
	"maps"
	"net/http"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/scimproof/scimproof/internal/report/result"
	"github.com/scimproof/scimproof/internal/scim/exchange"
	"github.com/scimproof/scimproof/internal/text/shell"
)

// A body longer than this is piped, since systems limit the length of an argument.
const longestBodyArgument = 32 << 10

// Headers that curl works out itself, or that Run.CurlAuth stands for.
var headersLeftToCurl = []string{
	"Authorization", "Connection", "Content-Length", "Cookie", "Host",
	"Proxy-Authorization", "Transfer-Encoding",
}

// The characters of a header's name (RFC 9110 §5.6.2).
const tokenCharacters = "!#$%&'*+-.^_`|~0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"

var oneLine = strings.NewReplacer("\r", " ", "\n", " ", "\x00", " ")

// curlLine repeats a request as one printable line of POSIX shell.
func curlLine(run *result.Run, e *exchange.Exchange) string {
	return strings.Join(curlWords(run, e), " ")
}

// curlWords keeps each option with its value, since a line may break between words.
func curlWords(run *result.Run, e *exchange.Exchange) []string {
	words := []string{"curl", "-i"}
	switch {
	case e.Method == http.MethodHead:
		words = append(words, "--head")
	case e.Method != http.MethodGet || e.RequestBody != "":
		words = append(words, "-X "+shellWord(e.Method))
	}
	words = append(words, curlURL(e.URL)...)
	if auth := curlAuth(run, e.Credentials); auth != "" {
		words = append(words, auth)
	}
	for _, header := range curlHeaders(e) {
		words = append(words, "-H "+shellWord(header))
	}
	if e.RequestHeader.Get("Accept-Encoding") != "" {
		words = append(words, "--compressed")
	}
	switch body := e.RequestBody; {
	case body == "":
	case isPrintable(body) && len(body) <= longestBodyArgument:
		words = append(words, "--data-raw", shellWord(body))
	default:
		words = slices.Concat([]string{printfCommand(body), "|"}, words, []string{"--data-binary @-"})
	}
	return words
}

func curlURL(address string) []string {
	var words []string
	if strings.ContainsAny(address, "[]{}") {
		words = append(words, "--globoff")
	}
	if path, _, _ := strings.Cut(address, "?"); strings.Contains(path+"/", "/./") || strings.Contains(path+"/", "/../") {
		words = append(words, "--path-as-is")
	}
	if !strings.HasPrefix(address, "http://") && !strings.HasPrefix(address, "https://") {
		// An audited file may hold anything here, such as an option or file://.
		words = append(words, "--proto", "'=http,https'", "--url")
	}
	var escaped strings.Builder
	for _, b := range []byte(address) {
		if b <= ' ' || b > '~' {
			fmt.Fprintf(&escaped, "%%%02X", b)
		} else {
			escaped.WriteByte(b)
		}
	}
	return append(words, shellWord(escaped.String()))
}

func curlAuth(run *result.Run, credentials exchange.Credentials) string {
	switch credentials {
	case exchange.Configured:
		return Printable(run.CurlAuth)
	case exchange.NoCredentials:
		return ""
	case exchange.WrongToken:
		return "-H 'Authorization: Bearer not-a-valid-token'"
	}
	return `-H "Authorization: Bearer $SCIMPROOF_` + upperSnake(string(credentials)) + `"`
}

func upperSnake(name string) string {
	var out strings.Builder
	var previous rune
	for _, r := range name {
		if r >= utf8.RuneSelf || !unicode.IsLetter(r) && !unicode.IsDigit(r) {
			r = '_'
		} else if unicode.IsUpper(r) && unicode.IsLower(previous) {
			out.WriteByte('_')
		}
		out.WriteRune(unicode.ToUpper(r))
		previous = r
	}
	return out.String()
}

func curlHeaders(e *exchange.Exchange) []string {
	var headers []string
	typed := false
	for _, name := range slices.Sorted(maps.Keys(e.RequestHeader)) {
		canonical := http.CanonicalHeaderKey(name)
		// curl would take a name that starts with @ for a file to send.
		if name == "" || strings.Trim(name, tokenCharacters) != "" || slices.Contains(headersLeftToCurl, canonical) {
			continue
		}
		typed = typed || canonical == "Content-Type"
		for _, value := range e.RequestHeader[name] {
			if value != exchange.Redacted {
				headers = append(headers, strings.TrimRight(name+": "+oneLine.Replace(value), " "))
			}
		}
	}
	if e.RequestBody != "" && !typed {
		headers = append(headers, "Content-Type:") // or curl would call the body a form
	}
	return headers
}

// rerunLine is the command that runs one row again, or "" if there is none.
func rerunLine(run *result.Run, row *result.Row) string {
	return strings.Join(rerunWords(run, row), " ")
}

func rerunWords(run *result.Run, row *result.Row) []string {
	if len(run.Rerun) == 0 {
		return nil
	}
	selection := []string{"--only", strings.TrimSuffix(row.ID+","+row.SeenIn, ",")}
	if row.SeenIn != "" && row.Rule != "" && !slices.Contains(row.BrokenIn, row.SeenIn) {
		// That scenario only listed the resource at fault, and any other may have made it.
		selection = nil
	}
	if row.Profile == result.ExploreProfile && run.Mode == result.Live {
		if row.File == "" {
			return nil
		}
		selection = []string{"--profile", "custom", "--features", row.File}
	}
	var words []string
	for _, word := range slices.Concat(run.Rerun, selection) {
		if last := len(words) - 1; last >= 0 && strings.HasPrefix(words[last], "--") && !strings.Contains(words[last], " ") && !strings.HasPrefix(word, "--") {
			words[last] += " " + shellWord(word)
		} else {
			words = append(words, shellWord(word))
		}
	}
	return words
}

// shellWord keeps the line printable, whatever the word holds.
func shellWord(text string) string {
	if isPrintable(text) {
		return shell.Quote(text)
	}
	return `"$(` + printfCommand(text) + `)"`
}

// printfCommand writes any bytes exactly, from a line that holds only printable ASCII.
func printfCommand(text string) string {
	var out strings.Builder
	out.WriteString("printf '")
	for i, b := range []byte(text) {
		switch {
		case b == '\n':
			out.WriteString(`\n`)
		case b == '%' || b == '\\':
			out.Write([]byte{b, b})
		case b < ' ' || b > '~' || b == '\'' || (b == '-' && i == 0):
			fmt.Fprintf(&out, `\%03o`, b)
		default:
			out.WriteByte(b)
		}
	}
	return out.String() + "'"
}

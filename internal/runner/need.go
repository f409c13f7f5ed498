package runner

import (
	"regexp"
	"strconv"
	"strings"

	"github.com/scimproof/scimproof/internal/runner/suite"
)

var (
	createsNamed = regexp.MustCompile(`^(I create )?(?:an? )?(users?|groups?|\S+ resources?) ((?:"[^"]*"(?:, | and )?)+)`)
	createsCrowd = regexp.MustCompile(`^(\S+) (users|groups|\S+ resources) called `)
	quotedName   = regexp.MustCompile(`"[^"]*"`)
	sendsCreate  = regexp.MustCompile(`^I send (POST|PUT) `)
)

// largeCrowd stands for a crowd whose size only the server's configuration gives.
const largeCrowd = 1000

// creates reads from the steps how many resources they create, and their largest crowd of
// users. It only has to be close: a scenario that creates more waits for room then.
func creates(steps []suite.Step) (resources, crowd int) {
	named := map[string]bool{}
	for _, step := range steps {
		if found := createsNamed.FindStringSubmatch(step.Text); found != nil {
			for _, name := range quotedName.FindAllString(found[3], -1) {
				named[name] = true
			}
		} else if found := createsCrowd.FindStringSubmatch(step.Text); found != nil {
			size, err := strconv.Atoi(found[1])
			if err != nil {
				size = largeCrowd
			} else if found[2] == "users" {
				crowd = max(crowd, size)
			}
			resources += size
		} else if sendsCreate.MatchString(step.Text) && step.DocString != nil && !strings.Contains(step.Text, ".search") {
			resources += max(strings.Count(*step.DocString, `"POST"`), 1)
		}
	}
	return resources + len(named), crowd
}

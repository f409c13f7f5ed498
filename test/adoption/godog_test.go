package adoption

import (
	"context"
	"fmt"
	"strings"
	"testing"

	"github.com/cucumber/godog"

	"github.com/scimproof/scimproof/steps"
)

func TestOwnSuite(t *testing.T) {
	server, err := steps.Connect(t.Context(), steps.Options{Handler: newHandler(t), BasePath: "/scim/v2", Token: "secret"})
	if err != nil {
		t.Fatal(err)
	}
	defer server.Close()
	suite := godog.TestSuite{
		ScenarioInitializer: func(sc *godog.ScenarioContext) {
			server.Register(sc)
			sc.Step(`^"([^"]+)" is one of our addresses$`, isOurAddress)
		},
		Options: &godog.Options{Format: "progress", Paths: []string{"features"}, Strict: true, TestingT: t},
	}
	if suite.Run() != 0 {
		t.Fail()
	}
}

func isOurAddress(ctx context.Context, text string) error {
	address, err := steps.Expand(ctx, text)
	if err == nil && !strings.HasSuffix(address, "@example.com") {
		err = fmt.Errorf("%s is not ours", address)
	}
	return err
}

package main

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/scimproof/scimproof/internal/text/spelling"
)

// suggestFlag returns a clause that names the flag which an unknown one was meant to be, or "".
func suggestFlag(command *cobra.Command, err error) string {
	unknown, ok := errors.AsType[*pflag.NotExistError](err)
	if !ok {
		return ""
	}
	var names []string
	command.Flags().VisitAll(func(flag *pflag.Flag) { names = append(names, flag.Name) })
	if meant := spelling.Meant(unknown.GetSpecifiedName(), names); meant != "" {
		return fmt.Sprintf("did you mean --%s? If not, ", meant)
	}
	return ""
}

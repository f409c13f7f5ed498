package scenario

import (
	"errors"
	"strings"
)

// Variables are those that every scenario has, without a step that defines them.
var Variables = []string{
	"tag", "domain", "unknownId", "password", "otherPassword", "weakPassword", "plain", "otherPlain",
	"base", "parent", "tenant", "origin", "enterprise",
}

// Derived are the values that a user has besides its attributes, as in ${ada.email}.
var Derived = []string{"email", "plain"}

// CheckTransform refuses what may not follow a | in a variable, whatever its value.
func CheckTransform(name string) error {
	sample := "1"
	if strings.HasPrefix(name, "zone ") {
		sample = "2024-05-06T07:08:09Z"
	}
	_, err := (&World{}).transform(name, sample)
	if _, aboutTheValue := errors.AsType[*Stop](err); aboutTheValue {
		return nil
	}
	return err
}

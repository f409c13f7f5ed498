package schemas

import (
	"strings"
	"time"
)

// ParseDateTime reads an xsd:dateTime, as SCIM uses it: both a date and a
// time, and perhaps a zone. A time without a zone is read as UTC.
func ParseDateTime(text string) (time.Time, bool) {
	const clockEnds = len("2006-01-02T15:04:05")
	// Go would also take an hour of one digit, and a comma before the fraction.
	if len(text) < clockEnds || text[13] != ':' || strings.Contains(text, ",") {
		return time.Time{}, false
	}
	zone := text[clockEnds:]
	if strings.HasPrefix(zone, ".") {
		zone = strings.TrimLeft(zone[1:], "0123456789")
	}
	if zone == "" {
		text += "Z"
	} else if len(zone) == len("+14:00") && (zone[1:] > "14:00" || zone[4] > '5') {
		return time.Time{}, false
	}
	endOfDay := text[11:clockEnds] == "24:00:00"
	if endOfDay {
		text = text[:11] + "00" + text[13:]
	}
	moment, err := time.Parse(time.RFC3339, text)
	if endOfDay {
		return moment.Add(24 * time.Hour), err == nil && moment.Nanosecond() == 0
	}
	return moment, err == nil
}

func isDateTime(text string) bool {
	_, ok := ParseDateTime(text)
	return ok
}

// IsBinary reports whether text is written in either base64 alphabet, with or
// without padding and line breaks.
func IsBinary(text string) bool {
	const alphabets = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/-_\r\n"
	return strings.Trim(strings.TrimRight(text, "=\r\n"), alphabets) == ""
}

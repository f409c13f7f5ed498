package release

var Parse = parse

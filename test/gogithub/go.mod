module github.com/scimproof/scimproof/test/gogithub

go 1.26.0

require (
	github.com/google/go-github/v81 v81.0.0
	github.com/google/go-github/v93 v93.0.0
)

require github.com/google/go-querystring v1.2.0 // indirect

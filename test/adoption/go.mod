module example.com/adoption

go 1.26.0

require github.com/scimproof/scimproof v0.0.0

replace github.com/scimproof/scimproof => ../..

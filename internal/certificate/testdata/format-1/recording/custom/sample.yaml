---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp3goc8yq8xxt","emails":[{"primary":true,"type":"work","value":"sp3goc8yq8xxt-ada@example.com"}],"externalId":"sp3goc8yq8xxt-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"password":"REDACTED","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"title":"R&D
      + <ops>","userName":"sp3goc8yq8xxt-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - custom.create
    url: http://localhost/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada Quill sp3goc8yq8xxt","emails":[{"primary":true,"type":"work","value":"sp3goc8yq8xxt-ada@example.com"}],"externalId":"sp3goc8yq8xxt-ada-ext","id":"ee105d9c-334f-40d2-935e-ea9d58efed22","meta":{"created":"2026-01-01T00:00:06.000Z","lastModified":"2026-01-01T00:00:06.000Z","location":"http://localhost/scim/v2/Users/ee105d9c-334f-40d2-935e-ea9d58efed22","resourceType":"User","version":"W/\"ee105d9c-1\""},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"title":"R&D + <ops>","userName":"sp3goc8yq8xxt-ada@example.com"}
    headers:
      Content-Location:
      - http://localhost/scim/v2/Users/ee105d9c-334f-40d2-935e-ea9d58efed22
      Content-Type:
      - application/scim+json
      Etag:
      - W/"ee105d9c-1"
      Location:
      - http://localhost/scim/v2/Users/ee105d9c-334f-40d2-935e-ea9d58efed22
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - custom.list.device
    url: http://localhost/scim/v2/Devices?count=0
    method: GET
  response:
    body: |
      {"Resources":[],"itemsPerPage":0,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":0}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - custom.list.group
    url: http://localhost/scim/v2/Groups?count=0
    method: GET
  response:
    body: |
      {"Resources":[],"itemsPerPage":0,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":0}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - custom.list.user
    url: http://localhost/scim/v2/Users?count=0
    method: GET
  response:
    body: |
      {"Resources":[],"itemsPerPage":0,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - custom.location
    url: http://localhost/scim/v2/Users?count=0
    method: GET
  response:
    body: |
      {"Resources":[],"itemsPerPage":0,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp3goc80u7nfn","emails":[{"primary":true,"type":"work","value":"sp3goc80u7nfn-ada@example.com"}],"externalId":"sp3goc80u7nfn-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"title":"R&D
      + <ops>","userName":"sp3goc80u7nfn-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - custom.rename
    url: http://localhost/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada Quill sp3goc80u7nfn","emails":[{"primary":true,"type":"work","value":"sp3goc80u7nfn-ada@example.com"}],"externalId":"sp3goc80u7nfn-ada-ext","id":"ee1abca2-c80c-470e-8864-3653d502e7dc","meta":{"created":"2026-01-01T00:00:02.000Z","lastModified":"2026-01-01T00:00:02.000Z","location":"http://localhost/scim/v2/Users/ee1abca2-c80c-470e-8864-3653d502e7dc","resourceType":"User","version":"W/\"ee1abca2-1\""},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"title":"R&D + <ops>","userName":"sp3goc80u7nfn-ada@example.com"}
    headers:
      Content-Location:
      - http://localhost/scim/v2/Users/ee1abca2-c80c-470e-8864-3653d502e7dc
      Content-Type:
      - application/scim+json
      Etag:
      - W/"ee1abca2-1"
      Location:
      - http://localhost/scim/v2/Users/ee1abca2-c80c-470e-8864-3653d502e7dc
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - custom.rename
    url: http://localhost/scim/v2/Users/ee1abca2-c80c-470e-8864-3653d502e7dc
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada Quill sp3goc80u7nfn","emails":[{"primary":true,"type":"work","value":"sp3goc80u7nfn-ada@example.com"}],"externalId":"sp3goc80u7nfn-ada-ext","id":"ee1abca2-c80c-470e-8864-3653d502e7dc","meta":{"created":"2026-01-01T00:00:02.000Z","lastModified":"2026-01-01T00:00:02.000Z","location":"http://localhost/scim/v2/Users/ee1abca2-c80c-470e-8864-3653d502e7dc","resourceType":"User","version":"W/\"ee1abca2-1\""},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"title":"R&D + <ops>","userName":"sp3goc80u7nfn-ada@example.com"}
    headers:
      Content-Location:
      - http://localhost/scim/v2/Users/ee1abca2-c80c-470e-8864-3653d502e7dc
      Content-Type:
      - application/scim+json
      Etag:
      - W/"ee1abca2-1"
      Location:
      - http://localhost/scim/v2/Users/ee1abca2-c80c-470e-8864-3653d502e7dc
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"name.familyName","value":"Lovelace"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - custom.rename
    url: http://localhost/scim/v2/Users/ee1abca2-c80c-470e-8864-3653d502e7dc
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ada Quill sp3goc80u7nfn","emails":[{"primary":true,"type":"work","value":"sp3goc80u7nfn-ada@example.com"}],"externalId":"sp3goc80u7nfn-ada-ext","id":"ee1abca2-c80c-470e-8864-3653d502e7dc","meta":{"created":"2026-01-01T00:00:02.000Z","lastModified":"2026-01-01T00:00:02.000Z","location":"http://localhost/scim/v2/Users/ee1abca2-c80c-470e-8864-3653d502e7dc","resourceType":"User","version":"W/\"ee1abca2-1\""},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"title":"R&D + <ops>","userName":"sp3goc80u7nfn-ada@example.com"}
    headers:
      Content-Location:
      - http://localhost/scim/v2/Users/ee1abca2-c80c-470e-8864-3653d502e7dc
      Content-Type:
      - application/scim+json
      Etag:
      - W/"ee1abca2-1"
      Location:
      - http://localhost/scim/v2/Users/ee1abca2-c80c-470e-8864-3653d502e7dc
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - custom.rename
    url: http://localhost/scim/v2/Users/ee1abca2-c80c-470e-8864-3653d502e7dc
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ada Quill sp3goc80u7nfn","emails":[{"primary":true,"type":"work","value":"sp3goc80u7nfn-ada@example.com"}],"externalId":"sp3goc80u7nfn-ada-ext","id":"ee1abca2-c80c-470e-8864-3653d502e7dc","meta":{"created":"2026-01-01T00:00:02.000Z","lastModified":"2026-01-01T00:00:02.000Z","location":"http://localhost/scim/v2/Users/ee1abca2-c80c-470e-8864-3653d502e7dc","resourceType":"User","version":"W/\"ee1abca2-1\""},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"title":"R&D + <ops>","userName":"sp3goc80u7nfn-ada@example.com"}
    headers:
      Content-Location:
      - http://localhost/scim/v2/Users/ee1abca2-c80c-470e-8864-3653d502e7dc
      Content-Type:
      - application/scim+json
      Etag:
      - W/"ee1abca2-1"
      Location:
      - http://localhost/scim/v2/Users/ee1abca2-c80c-470e-8864-3653d502e7dc
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp3goc8srpv8f","emails":[{"primary":true,"type":"work","value":"sp3goc8srpv8f-ben@example.com"}],"externalId":"sp3goc8srpv8f-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"title":"R&D
      + <ops>","userName":"sp3goc8srpv8f-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - custom.rename-again
    url: http://localhost/scim/v2/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ben Quill sp3goc8srpv8f","emails":[{"primary":true,"type":"work","value":"sp3goc8srpv8f-ben@example.com"}],"externalId":"sp3goc8srpv8f-ben-ext","id":"6b9e4413-5b83-4e67-85cf-62a7e52e0c96","meta":{"created":"2026-01-01T00:00:04.000Z","lastModified":"2026-01-01T00:00:04.000Z","location":"http://localhost/scim/v2/Users/6b9e4413-5b83-4e67-85cf-62a7e52e0c96","resourceType":"User","version":"W/\"6b9e4413-1\""},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"title":"R&D + <ops>","userName":"sp3goc8srpv8f-ben@example.com"}
    headers:
      Content-Location:
      - http://localhost/scim/v2/Users/6b9e4413-5b83-4e67-85cf-62a7e52e0c96
      Content-Type:
      - application/scim+json
      Etag:
      - W/"6b9e4413-1"
      Location:
      - http://localhost/scim/v2/Users/6b9e4413-5b83-4e67-85cf-62a7e52e0c96
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - custom.rename-again
    url: http://localhost/scim/v2/Users/6b9e4413-5b83-4e67-85cf-62a7e52e0c96
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ben Quill sp3goc8srpv8f","emails":[{"primary":true,"type":"work","value":"sp3goc8srpv8f-ben@example.com"}],"externalId":"sp3goc8srpv8f-ben-ext","id":"6b9e4413-5b83-4e67-85cf-62a7e52e0c96","meta":{"created":"2026-01-01T00:00:04.000Z","lastModified":"2026-01-01T00:00:04.000Z","location":"http://localhost/scim/v2/Users/6b9e4413-5b83-4e67-85cf-62a7e52e0c96","resourceType":"User","version":"W/\"6b9e4413-1\""},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"title":"R&D + <ops>","userName":"sp3goc8srpv8f-ben@example.com"}
    headers:
      Content-Location:
      - http://localhost/scim/v2/Users/6b9e4413-5b83-4e67-85cf-62a7e52e0c96
      Content-Type:
      - application/scim+json
      Etag:
      - W/"6b9e4413-1"
      Location:
      - http://localhost/scim/v2/Users/6b9e4413-5b83-4e67-85cf-62a7e52e0c96
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"Benedict"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - custom.rename-again
    url: http://localhost/scim/v2/Users/6b9e4413-5b83-4e67-85cf-62a7e52e0c96
    method: PATCH
  response:
    body: |
      {"active":true,"displayName":"Ben Quill sp3goc8srpv8f","emails":[{"primary":true,"type":"work","value":"sp3goc8srpv8f-ben@example.com"}],"externalId":"sp3goc8srpv8f-ben-ext","id":"6b9e4413-5b83-4e67-85cf-62a7e52e0c96","meta":{"created":"2026-01-01T00:00:04.000Z","lastModified":"2026-01-01T00:00:04.000Z","location":"http://localhost/scim/v2/Users/6b9e4413-5b83-4e67-85cf-62a7e52e0c96","resourceType":"User","version":"W/\"6b9e4413-1\""},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"title":"R&D + <ops>","userName":"sp3goc8srpv8f-ben@example.com"}
    headers:
      Content-Location:
      - http://localhost/scim/v2/Users/6b9e4413-5b83-4e67-85cf-62a7e52e0c96
      Content-Type:
      - application/scim+json
      Etag:
      - W/"6b9e4413-1"
      Location:
      - http://localhost/scim/v2/Users/6b9e4413-5b83-4e67-85cf-62a7e52e0c96
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - custom.rename-again
    url: http://localhost/scim/v2/Users/6b9e4413-5b83-4e67-85cf-62a7e52e0c96
    method: GET
  response:
    body: |
      {"active":true,"displayName":"Ben Quill sp3goc8srpv8f","emails":[{"primary":true,"type":"work","value":"sp3goc8srpv8f-ben@example.com"}],"externalId":"sp3goc8srpv8f-ben-ext","id":"6b9e4413-5b83-4e67-85cf-62a7e52e0c96","meta":{"created":"2026-01-01T00:00:04.000Z","lastModified":"2026-01-01T00:00:04.000Z","location":"http://localhost/scim/v2/Users/6b9e4413-5b83-4e67-85cf-62a7e52e0c96","resourceType":"User","version":"W/\"6b9e4413-1\""},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"title":"R&D + <ops>","userName":"sp3goc8srpv8f-ben@example.com"}
    headers:
      Content-Location:
      - http://localhost/scim/v2/Users/6b9e4413-5b83-4e67-85cf-62a7e52e0c96
      Content-Type:
      - application/scim+json
      Etag:
      - W/"6b9e4413-1"
      Location:
      - http://localhost/scim/v2/Users/6b9e4413-5b83-4e67-85cf-62a7e52e0c96
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s

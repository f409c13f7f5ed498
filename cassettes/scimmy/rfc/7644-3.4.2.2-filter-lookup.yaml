---
version: 1
interactions:
- request:
    body: '{"displayName":"sp5mcwxynn608-one","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.after-group-rename
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c9b6c0f3-d135-4f9e-b1cf-2e1fbcd0f58d","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.529Z","lastModified":"2026-12-20T06:50:34.529Z","location":"http://127.0.0.1:37045/scim/v2/Groups/c9b6c0f3-d135-4f9e-b1cf-2e1fbcd0f58d"},"displayName":"sp5mcwxynn608-one"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.filter.after-group-rename
    url: http://127.0.0.1:37045/scim/v2/Groups/c9b6c0f3-d135-4f9e-b1cf-2e1fbcd0f58d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c9b6c0f3-d135-4f9e-b1cf-2e1fbcd0f58d","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.529Z","lastModified":"2026-12-20T06:50:34.529Z","location":"http://127.0.0.1:37045/scim/v2/Groups/c9b6c0f3-d135-4f9e-b1cf-2e1fbcd0f58d"},"displayName":"sp5mcwxynn608-one"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxynn608-new","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.after-group-rename
    url: http://127.0.0.1:37045/scim/v2/Groups/c9b6c0f3-d135-4f9e-b1cf-2e1fbcd0f58d
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c9b6c0f3-d135-4f9e-b1cf-2e1fbcd0f58d","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.529Z","lastModified":"2026-12-20T06:50:34.570Z","location":"http://127.0.0.1:37045/scim/v2/Groups/c9b6c0f3-d135-4f9e-b1cf-2e1fbcd0f58d"},"displayName":"sp5mcwxynn608-new"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.filter.after-group-rename
    url: http://127.0.0.1:37045/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxynn608-new%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c9b6c0f3-d135-4f9e-b1cf-2e1fbcd0f58d","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.529Z","lastModified":"2026-12-20T06:50:34.570Z","location":"http://127.0.0.1:37045/scim/v2/Groups/c9b6c0f3-d135-4f9e-b1cf-2e1fbcd0f58d"},"displayName":"sp5mcwxynn608-new"}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.filter.after-group-rename
    url: http://127.0.0.1:37045/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxynn608-one%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":20,"totalResults":0}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"One Quill sp5mcwxvoy0y3","emails":[{"primary":true,"type":"work","value":"sp5mcwxvoy0y3-one@example.com"}],"externalId":"sp5mcwxvoy0y3-one-ext","name":{"familyName":"Quill","givenName":"One"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxvoy0y3-one@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.after-rename
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f0092aa6-490e-41af-ba9e-38295e4bcd32","externalId":"sp5mcwxvoy0y3-one-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.528Z","lastModified":"2026-12-20T06:50:34.528Z","location":"http://127.0.0.1:37045/scim/v2/Users/f0092aa6-490e-41af-ba9e-38295e4bcd32"},"userName":"sp5mcwxvoy0y3-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
      Quill sp5mcwxvoy0y3","active":true,"emails":[{"value":"sp5mcwxvoy0y3-one@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.filter.after-rename
    url: http://127.0.0.1:37045/scim/v2/Users/f0092aa6-490e-41af-ba9e-38295e4bcd32
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f0092aa6-490e-41af-ba9e-38295e4bcd32","externalId":"sp5mcwxvoy0y3-one-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.528Z","lastModified":"2026-12-20T06:50:34.528Z","location":"http://127.0.0.1:37045/scim/v2/Users/f0092aa6-490e-41af-ba9e-38295e4bcd32"},"userName":"sp5mcwxvoy0y3-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
      Quill sp5mcwxvoy0y3","active":true,"emails":[{"value":"sp5mcwxvoy0y3-one@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"One Quill sp5mcwxvoy0y3","emails":[{"primary":true,"type":"work","value":"sp5mcwxvoy0y3-one@example.com"}],"externalId":"sp5mcwxvoy0y3-one-ext","name":{"familyName":"Quill","givenName":"One"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxvoy0y3-new@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.after-rename
    url: http://127.0.0.1:37045/scim/v2/Users/f0092aa6-490e-41af-ba9e-38295e4bcd32
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f0092aa6-490e-41af-ba9e-38295e4bcd32","externalId":"sp5mcwxvoy0y3-one-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.528Z","lastModified":"2026-12-20T06:50:34.569Z","location":"http://127.0.0.1:37045/scim/v2/Users/f0092aa6-490e-41af-ba9e-38295e4bcd32"},"userName":"sp5mcwxvoy0y3-new@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
      Quill sp5mcwxvoy0y3","active":true,"emails":[{"value":"sp5mcwxvoy0y3-one@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.filter.after-rename
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxvoy0y3-new%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f0092aa6-490e-41af-ba9e-38295e4bcd32","externalId":"sp5mcwxvoy0y3-one-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.528Z","lastModified":"2026-12-20T06:50:34.569Z","location":"http://127.0.0.1:37045/scim/v2/Users/f0092aa6-490e-41af-ba9e-38295e4bcd32"},"userName":"sp5mcwxvoy0y3-new@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
      Quill sp5mcwxvoy0y3","active":true,"emails":[{"value":"sp5mcwxvoy0y3-one@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.filter.after-rename
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxvoy0y3-one%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":20,"totalResults":0}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxjcdeql","emails":[{"primary":true,"type":"work","value":"sp5mcwxjcdeql-ada@example.com"}],"externalId":"sp5mcwxjcdeql-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjcdeql-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.eq
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0e6c4cd4-4b19-4eb3-a274-8c96ad5f24a4","externalId":"sp5mcwxjcdeql-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.894Z","lastModified":"2026-12-20T06:50:34.894Z","location":"http://127.0.0.1:37045/scim/v2/Users/0e6c4cd4-4b19-4eb3-a274-8c96ad5f24a4"},"userName":"sp5mcwxjcdeql-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjcdeql","active":true,"emails":[{"value":"sp5mcwxjcdeql-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxjcdeql","emails":[{"primary":true,"type":"work","value":"sp5mcwxjcdeql-ben@example.com"}],"externalId":"sp5mcwxjcdeql-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjcdeql-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.eq
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ca43f89a-5d78-417b-a483-c0a8bb76b0fd","externalId":"sp5mcwxjcdeql-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.905Z","lastModified":"2026-12-20T06:50:34.905Z","location":"http://127.0.0.1:37045/scim/v2/Users/ca43f89a-5d78-417b-a483-c0a8bb76b0fd"},"userName":"sp5mcwxjcdeql-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxjcdeql","active":true,"emails":[{"value":"sp5mcwxjcdeql-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.filter.eq
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxjcdeql-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0e6c4cd4-4b19-4eb3-a274-8c96ad5f24a4","externalId":"sp5mcwxjcdeql-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.894Z","lastModified":"2026-12-20T06:50:34.894Z","location":"http://127.0.0.1:37045/scim/v2/Users/0e6c4cd4-4b19-4eb3-a274-8c96ad5f24a4"},"userName":"sp5mcwxjcdeql-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjcdeql","active":true,"emails":[{"value":"sp5mcwxjcdeql-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.filter.eq
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxjcdeql-ben%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ca43f89a-5d78-417b-a483-c0a8bb76b0fd","externalId":"sp5mcwxjcdeql-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.905Z","lastModified":"2026-12-20T06:50:34.905Z","location":"http://127.0.0.1:37045/scim/v2/Users/ca43f89a-5d78-417b-a483-c0a8bb76b0fd"},"userName":"sp5mcwxjcdeql-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxjcdeql","active":true,"emails":[{"value":"sp5mcwxjcdeql-ben@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxotby6p","emails":[{"primary":true,"type":"work","value":"sp5mcwxotby6p-ada@example.com"}],"externalId":"sp5mcwxotby6p-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxotby6p-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.eq-ignores-case
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"800c26cb-f5c2-4bc8-a718-f5852feab017","externalId":"sp5mcwxotby6p-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.155Z","lastModified":"2026-12-20T06:50:36.155Z","location":"http://127.0.0.1:37045/scim/v2/Users/800c26cb-f5c2-4bc8-a718-f5852feab017"},"userName":"sp5mcwxotby6p-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxotby6p","active":true,"emails":[{"value":"sp5mcwxotby6p-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.filter.eq-ignores-case
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22SP5MCWXOTBY6P-ADA%40EXAMPLE.COM%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":20,"totalResults":0}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"AdaQuill Quill sp5mcwx7kiual","emails":[{"primary":true,"type":"work","value":"sp5mcwx7kiual-AdaQuill@example.com"}],"externalId":"sp5mcwx7kiual-AdaQuill-ext","name":{"familyName":"Quill","givenName":"AdaQuill"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7kiual-AdaQuill@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.eq-ignores-stored-case
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"109716f8-8aaf-4f1f-9be1-fb5b487d91a0","externalId":"sp5mcwx7kiual-AdaQuill-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.195Z","lastModified":"2026-12-20T06:50:35.195Z","location":"http://127.0.0.1:37045/scim/v2/Users/109716f8-8aaf-4f1f-9be1-fb5b487d91a0"},"userName":"sp5mcwx7kiual-AdaQuill@example.com","name":{"familyName":"Quill","givenName":"AdaQuill"},"displayName":"AdaQuill
      Quill sp5mcwx7kiual","active":true,"emails":[{"value":"sp5mcwx7kiual-AdaQuill@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.filter.eq-ignores-stored-case
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx7kiual-AdaQuill%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"109716f8-8aaf-4f1f-9be1-fb5b487d91a0","externalId":"sp5mcwx7kiual-AdaQuill-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.195Z","lastModified":"2026-12-20T06:50:35.195Z","location":"http://127.0.0.1:37045/scim/v2/Users/109716f8-8aaf-4f1f-9be1-fb5b487d91a0"},"userName":"sp5mcwx7kiual-AdaQuill@example.com","name":{"familyName":"Quill","givenName":"AdaQuill"},"displayName":"AdaQuill
      Quill sp5mcwx7kiual","active":true,"emails":[{"value":"sp5mcwx7kiual-AdaQuill@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.filter.eq-ignores-stored-case
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx7kiual-adaquill%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":20,"totalResults":0}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx59l59b","emails":[{"primary":true,"type":"work","value":"sp5mcwx59l59b-ada@example.com"}],"externalId":"sp5mcwx59l59b-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx59l59b-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.eq-whole-value
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a59a715d-025c-4d4d-8e47-933333fdd584","externalId":"sp5mcwx59l59b-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.625Z","lastModified":"2026-12-20T06:50:34.625Z","location":"http://127.0.0.1:37045/scim/v2/Users/a59a715d-025c-4d4d-8e47-933333fdd584"},"userName":"sp5mcwx59l59b-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx59l59b","active":true,"emails":[{"value":"sp5mcwx59l59b-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx59l59b","emails":[{"primary":true,"type":"work","value":"sp5mcwx59l59b-ben@example.com"}],"externalId":"sp5mcwx59l59b-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx59l59b-ben-sp5mcwx59l59b-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.eq-whole-value
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1b906be4-8c3d-4464-b2af-29bff1265c4f","externalId":"sp5mcwx59l59b-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.655Z","lastModified":"2026-12-20T06:50:34.655Z","location":"http://127.0.0.1:37045/scim/v2/Users/1b906be4-8c3d-4464-b2af-29bff1265c4f"},"userName":"sp5mcwx59l59b-ben-sp5mcwx59l59b-ada@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx59l59b","active":true,"emails":[{"value":"sp5mcwx59l59b-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.filter.eq-whole-value
    url: http://127.0.0.1:37045/scim/v2/Users/1b906be4-8c3d-4464-b2af-29bff1265c4f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1b906be4-8c3d-4464-b2af-29bff1265c4f","externalId":"sp5mcwx59l59b-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.655Z","lastModified":"2026-12-20T06:50:34.655Z","location":"http://127.0.0.1:37045/scim/v2/Users/1b906be4-8c3d-4464-b2af-29bff1265c4f"},"userName":"sp5mcwx59l59b-ben-sp5mcwx59l59b-ada@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx59l59b","active":true,"emails":[{"value":"sp5mcwx59l59b-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.filter.eq-whole-value
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx59l59b-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a59a715d-025c-4d4d-8e47-933333fdd584","externalId":"sp5mcwx59l59b-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.625Z","lastModified":"2026-12-20T06:50:34.625Z","location":"http://127.0.0.1:37045/scim/v2/Users/a59a715d-025c-4d4d-8e47-933333fdd584"},"userName":"sp5mcwx59l59b-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx59l59b","active":true,"emails":[{"value":"sp5mcwx59l59b-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.filter.eq-whole-value
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx59l59b-ben%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":20,"totalResults":0}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Other Quill sp5mcwxehz6fo","emails":[{"primary":true,"type":"work","value":"sp5mcwxehz6fo-other@example.com"}],"externalId":"sp5mcwxehz6fo-other-ext","name":{"familyName":"Quill","givenName":"Other"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxehz6fo-other@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.external-id
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e070b6d0-ec53-4cb4-aef1-c4a43bc94848","externalId":"sp5mcwxehz6fo-other-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.496Z","lastModified":"2026-12-20T06:50:35.496Z","location":"http://127.0.0.1:37045/scim/v2/Users/e070b6d0-ec53-4cb4-aef1-c4a43bc94848"},"userName":"sp5mcwxehz6fo-other@example.com","name":{"familyName":"Quill","givenName":"Other"},"displayName":"Other
      Quill sp5mcwxehz6fo","active":true,"emails":[{"value":"sp5mcwxehz6fo-other@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"One Quill sp5mcwxehz6fo","emails":[{"primary":true,"type":"work","value":"sp5mcwxehz6fo-one@example.com"}],"externalId":"sp5mcwxehz6fo-Ext-1","name":{"familyName":"Quill","givenName":"One"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxehz6fo-one@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.external-id
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"25e16fd1-b45d-4d1a-a81e-960fc48d428a","externalId":"sp5mcwxehz6fo-Ext-1","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.519Z","lastModified":"2026-12-20T06:50:35.519Z","location":"http://127.0.0.1:37045/scim/v2/Users/25e16fd1-b45d-4d1a-a81e-960fc48d428a"},"userName":"sp5mcwxehz6fo-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
      Quill sp5mcwxehz6fo","active":true,"emails":[{"value":"sp5mcwxehz6fo-one@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.filter.external-id
    url: http://127.0.0.1:37045/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxehz6fo-Ext-1%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"25e16fd1-b45d-4d1a-a81e-960fc48d428a","externalId":"sp5mcwxehz6fo-Ext-1","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.519Z","lastModified":"2026-12-20T06:50:35.519Z","location":"http://127.0.0.1:37045/scim/v2/Users/25e16fd1-b45d-4d1a-a81e-960fc48d428a"},"userName":"sp5mcwxehz6fo-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
      Quill sp5mcwxehz6fo","active":true,"emails":[{"value":"sp5mcwxehz6fo-one@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxattcwa","emails":[{"primary":true,"type":"work","value":"sp5mcwxattcwa-ada@example.com"}],"externalId":"sp5mcwxattcwa-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxattcwa-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.external-id-heeds-case
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"48174614-294d-499a-83b4-8d12c3eba28b","externalId":"sp5mcwxattcwa-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.168Z","lastModified":"2026-12-20T06:50:36.168Z","location":"http://127.0.0.1:37045/scim/v2/Users/48174614-294d-499a-83b4-8d12c3eba28b"},"userName":"sp5mcwxattcwa-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxattcwa","active":true,"emails":[{"value":"sp5mcwxattcwa-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.filter.external-id-heeds-case
    url: http://127.0.0.1:37045/scim/v2/Users?filter=externalId%20eq%20%22SP5MCWXATTCWA-ADA-EXT%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":20,"totalResults":0}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxfp53am-other","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.group-external-id
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"fb8f8638-2a7c-421a-9bb2-39a29d16c355","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.498Z","lastModified":"2026-12-20T06:50:35.498Z","location":"http://127.0.0.1:37045/scim/v2/Groups/fb8f8638-2a7c-421a-9bb2-39a29d16c355"},"displayName":"sp5mcwxfp53am-other"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxfp53am-one","externalId":"sp5mcwxfp53am-Ext-1","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.group-external-id
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f2de634d-59bb-4fed-907b-3d99fc87565d","externalId":"sp5mcwxfp53am-Ext-1","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.520Z","lastModified":"2026-12-20T06:50:35.520Z","location":"http://127.0.0.1:37045/scim/v2/Groups/f2de634d-59bb-4fed-907b-3d99fc87565d"},"displayName":"sp5mcwxfp53am-one"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.filter.group-external-id
    url: http://127.0.0.1:37045/scim/v2/Groups?filter=externalId%20eq%20%22sp5mcwxfp53am-Ext-1%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f2de634d-59bb-4fed-907b-3d99fc87565d","externalId":"sp5mcwxfp53am-Ext-1","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.520Z","lastModified":"2026-12-20T06:50:35.520Z","location":"http://127.0.0.1:37045/scim/v2/Groups/f2de634d-59bb-4fed-907b-3d99fc87565d"},"displayName":"sp5mcwxfp53am-one"}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx5fr7ad-one","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.group-id
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"bee0da10-a3a0-4704-aa3d-8cdadd8942f1","meta":{"resourceType":"Group","created":"2026-12-20T06:50:36.165Z","lastModified":"2026-12-20T06:50:36.165Z","location":"http://127.0.0.1:37045/scim/v2/Groups/bee0da10-a3a0-4704-aa3d-8cdadd8942f1"},"displayName":"sp5mcwx5fr7ad-one"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx5fr7ad-other","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.group-id
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"fdb4f8b9-4f43-47ff-b0f1-4804b0893a1b","meta":{"resourceType":"Group","created":"2026-12-20T06:50:36.194Z","lastModified":"2026-12-20T06:50:36.194Z","location":"http://127.0.0.1:37045/scim/v2/Groups/fdb4f8b9-4f43-47ff-b0f1-4804b0893a1b"},"displayName":"sp5mcwx5fr7ad-other"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.filter.group-id
    url: http://127.0.0.1:37045/scim/v2/Groups?filter=id%20eq%20%22bee0da10-a3a0-4704-aa3d-8cdadd8942f1%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"bee0da10-a3a0-4704-aa3d-8cdadd8942f1","meta":{"resourceType":"Group","created":"2026-12-20T06:50:36.165Z","lastModified":"2026-12-20T06:50:36.165Z","location":"http://127.0.0.1:37045/scim/v2/Groups/bee0da10-a3a0-4704-aa3d-8cdadd8942f1"},"displayName":"sp5mcwx5fr7ad-one"}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxs19uvn-one","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.group-name
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b9f782ef-a01e-4790-a012-79a66b7141e4","meta":{"resourceType":"Group","created":"2026-12-20T06:50:36.166Z","lastModified":"2026-12-20T06:50:36.166Z","location":"http://127.0.0.1:37045/scim/v2/Groups/b9f782ef-a01e-4790-a012-79a66b7141e4"},"displayName":"sp5mcwxs19uvn-one"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxs19uvn-other","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.group-name
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d364be07-9d1d-494f-a62f-e0339f9b77e9","meta":{"resourceType":"Group","created":"2026-12-20T06:50:36.195Z","lastModified":"2026-12-20T06:50:36.195Z","location":"http://127.0.0.1:37045/scim/v2/Groups/d364be07-9d1d-494f-a62f-e0339f9b77e9"},"displayName":"sp5mcwxs19uvn-other"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.filter.group-name
    url: http://127.0.0.1:37045/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxs19uvn-one%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b9f782ef-a01e-4790-a012-79a66b7141e4","meta":{"resourceType":"Group","created":"2026-12-20T06:50:36.166Z","lastModified":"2026-12-20T06:50:36.166Z","location":"http://127.0.0.1:37045/scim/v2/Groups/b9f782ef-a01e-4790-a012-79a66b7141e4"},"displayName":"sp5mcwxs19uvn-one"}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx62i2jt-Ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.group-name-ignores-case
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ee0cb589-b676-41e3-92be-b3950b684661","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.202Z","lastModified":"2026-12-20T06:50:35.202Z","location":"http://127.0.0.1:37045/scim/v2/Groups/ee0cb589-b676-41e3-92be-b3950b684661"},"displayName":"sp5mcwx62i2jt-Ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.filter.group-name-ignores-case
    url: http://127.0.0.1:37045/scim/v2/Groups?filter=displayName%20eq%20%22SP5MCWX62I2JT-OPS%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":20,"totalResults":0}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"One Quill sp5mcwxyjm6te","emails":[{"primary":true,"type":"work","value":"sp5mcwxyjm6te-one@example.com"}],"externalId":"sp5mcwxyjm6te-one-ext","name":{"familyName":"Quill","givenName":"One"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyjm6te-one@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.id
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fac0d7fe-26c5-4ada-a1c2-77005d112c15","externalId":"sp5mcwxyjm6te-one-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.156Z","lastModified":"2026-12-20T06:50:36.156Z","location":"http://127.0.0.1:37045/scim/v2/Users/fac0d7fe-26c5-4ada-a1c2-77005d112c15"},"userName":"sp5mcwxyjm6te-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
      Quill sp5mcwxyjm6te","active":true,"emails":[{"value":"sp5mcwxyjm6te-one@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Other Quill sp5mcwxyjm6te","emails":[{"primary":true,"type":"work","value":"sp5mcwxyjm6te-other@example.com"}],"externalId":"sp5mcwxyjm6te-other-ext","name":{"familyName":"Quill","givenName":"Other"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyjm6te-other@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.id
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3ffffc36-b77f-417b-8a1b-5b59a1a1ff29","externalId":"sp5mcwxyjm6te-other-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.191Z","lastModified":"2026-12-20T06:50:36.191Z","location":"http://127.0.0.1:37045/scim/v2/Users/3ffffc36-b77f-417b-8a1b-5b59a1a1ff29"},"userName":"sp5mcwxyjm6te-other@example.com","name":{"familyName":"Quill","givenName":"Other"},"displayName":"Other
      Quill sp5mcwxyjm6te","active":true,"emails":[{"value":"sp5mcwxyjm6te-other@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.filter.id
    url: http://127.0.0.1:37045/scim/v2/Users?filter=id%20eq%20%22fac0d7fe-26c5-4ada-a1c2-77005d112c15%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fac0d7fe-26c5-4ada-a1c2-77005d112c15","externalId":"sp5mcwxyjm6te-one-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.156Z","lastModified":"2026-12-20T06:50:36.156Z","location":"http://127.0.0.1:37045/scim/v2/Users/fac0d7fe-26c5-4ada-a1c2-77005d112c15"},"userName":"sp5mcwxyjm6te-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
      Quill sp5mcwxyjm6te","active":true,"emails":[{"value":"sp5mcwxyjm6te-one@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":false,"displayName":"Ada Quill sp5mcwxn85vy2","emails":[{"primary":true,"type":"work","value":"sp5mcwxn85vy2-ada@example.com"}],"externalId":"sp5mcwxn85vy2-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxn85vy2-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.inactive-user
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c5662df0-9db1-4c52-910c-9782518c8f34","externalId":"sp5mcwxn85vy2-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.171Z","lastModified":"2026-12-20T06:50:36.171Z","location":"http://127.0.0.1:37045/scim/v2/Users/c5662df0-9db1-4c52-910c-9782518c8f34"},"userName":"sp5mcwxn85vy2-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxn85vy2","active":false,"emails":[{"value":"sp5mcwxn85vy2-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.filter.inactive-user
    url: http://127.0.0.1:37045/scim/v2/Users/c5662df0-9db1-4c52-910c-9782518c8f34
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c5662df0-9db1-4c52-910c-9782518c8f34","externalId":"sp5mcwxn85vy2-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.171Z","lastModified":"2026-12-20T06:50:36.171Z","location":"http://127.0.0.1:37045/scim/v2/Users/c5662df0-9db1-4c52-910c-9782518c8f34"},"userName":"sp5mcwxn85vy2-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxn85vy2","active":false,"emails":[{"value":"sp5mcwxn85vy2-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.filter.inactive-user
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxn85vy2-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c5662df0-9db1-4c52-910c-9782518c8f34","externalId":"sp5mcwxn85vy2-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.171Z","lastModified":"2026-12-20T06:50:36.171Z","location":"http://127.0.0.1:37045/scim/v2/Users/c5662df0-9db1-4c52-910c-9782518c8f34"},"userName":"sp5mcwxn85vy2-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxn85vy2","active":false,"emails":[{"value":"sp5mcwxn85vy2-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxl5y0gc","emails":[{"primary":true,"type":"work","value":"sp5mcwxl5y0gc-ada@example.com"}],"externalId":"sp5mcwxl5y0gc-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxl5y0gc-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.names-ignore-case
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5ebe3295-8e85-42bb-bead-51c99f2988d2","externalId":"sp5mcwxl5y0gc-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.896Z","lastModified":"2026-12-20T06:50:34.896Z","location":"http://127.0.0.1:37045/scim/v2/Users/5ebe3295-8e85-42bb-bead-51c99f2988d2"},"userName":"sp5mcwxl5y0gc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxl5y0gc","active":true,"emails":[{"value":"sp5mcwxl5y0gc-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.filter.names-ignore-case
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxl5y0gc-nobody%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":20,"totalResults":0}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.filter.names-ignore-case
    url: http://127.0.0.1:37045/scim/v2/Users?filter=USERNAME%20eq%20%22sp5mcwxl5y0gc-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5ebe3295-8e85-42bb-bead-51c99f2988d2","externalId":"sp5mcwxl5y0gc-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.896Z","lastModified":"2026-12-20T06:50:34.896Z","location":"http://127.0.0.1:37045/scim/v2/Users/5ebe3295-8e85-42bb-bead-51c99f2988d2"},"userName":"sp5mcwxl5y0gc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxl5y0gc","active":true,"emails":[{"value":"sp5mcwxl5y0gc-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.filter.names-ignore-case
    url: http://127.0.0.1:37045/scim/v2/Users?filter=USERNAME%20eq%20%22sp5mcwxl5y0gc-nobody%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":20,"totalResults":0}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxrrbpn2","emails":[{"primary":true,"type":"work","value":"sp5mcwxrrbpn2-ada@example.com"}],"externalId":"sp5mcwxrrbpn2-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrrbpn2-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.operators-ignore-case
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"349522e3-e02c-41c4-9030-f26742c32623","externalId":"sp5mcwxrrbpn2-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.904Z","lastModified":"2026-12-20T06:50:34.904Z","location":"http://127.0.0.1:37045/scim/v2/Users/349522e3-e02c-41c4-9030-f26742c32623"},"userName":"sp5mcwxrrbpn2-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxrrbpn2","active":true,"emails":[{"value":"sp5mcwxrrbpn2-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.filter.operators-ignore-case
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxrrbpn2-nobody%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":20,"totalResults":0}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.filter.operators-ignore-case
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20EQ%20%22sp5mcwxrrbpn2-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"349522e3-e02c-41c4-9030-f26742c32623","externalId":"sp5mcwxrrbpn2-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.904Z","lastModified":"2026-12-20T06:50:34.904Z","location":"http://127.0.0.1:37045/scim/v2/Users/349522e3-e02c-41c4-9030-f26742c32623"},"userName":"sp5mcwxrrbpn2-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxrrbpn2","active":true,"emails":[{"value":"sp5mcwxrrbpn2-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.filter.operators-ignore-case
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20EQ%20%22sp5mcwxrrbpn2-nobody%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":20,"totalResults":0}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxeaeit4","emails":[{"primary":true,"type":"work","value":"sp5mcwxeaeit4-ada@example.com"}],"externalId":"sp5mcwxeaeit4-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxeaeit4-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.unknown-attribute
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"087e28ee-ea4f-4755-b474-9fbc045cc92d","externalId":"sp5mcwxeaeit4-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.501Z","lastModified":"2026-12-20T06:50:35.501Z","location":"http://127.0.0.1:37045/scim/v2/Users/087e28ee-ea4f-4755-b474-9fbc045cc92d"},"userName":"sp5mcwxeaeit4-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxeaeit4","active":true,"emails":[{"value":"sp5mcwxeaeit4-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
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
      - rfc.filter.unknown-attribute
    url: http://127.0.0.1:37045/scim/v2/Users?filter=noSuchAttribute%20eq%20%22sp5mcwxeaeit4%22&count=2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":2,"totalResults":0}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s

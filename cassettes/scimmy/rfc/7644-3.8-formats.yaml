---
version: 1
interactions:
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - '*/*'
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.media.accept-anything
    url: http://127.0.0.1:38545/scim/v2/Users?count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":1,"totalResults":0}'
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
      - application/scim+json; charset=utf-8
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.media.accept-charset
    url: http://127.0.0.1:38545/scim/v2/Users?count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":1,"totalResults":0}'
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
      - application/json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.media.accept-json
    url: http://127.0.0.1:38545/scim/v2/Users?count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":1,"totalResults":0}'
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
      - rfc.media.accept-scim-json
    url: http://127.0.0.1:38545/scim/v2/Users?count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":1,"totalResults":0}'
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
      - application/scim+json, application/json;q=0.9
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.media.accept-several
    url: http://127.0.0.1:38545/scim/v2/Users?count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":1,"totalResults":0}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx1t313i","emails":[{"primary":true,"type":"work","value":"sp5mcwx1t313i-ada.mail@example.com"}],"externalId":"sp5mcwx1t313i-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1t313i-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.media.create-as-json
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"48c17d8a-5e38-40bf-8a93-da713557215b","externalId":"sp5mcwx1t313i-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.247Z","lastModified":"2026-12-24T19:52:49.247Z","location":"http://127.0.0.1:38545/scim/v2/Users/48c17d8a-5e38-40bf-8a93-da713557215b"},"userName":"sp5mcwx1t313i-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1t313i","active":true,"emails":[{"value":"sp5mcwx1t313i-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.media.create-as-json
    url: http://127.0.0.1:38545/scim/v2/Users/48c17d8a-5e38-40bf-8a93-da713557215b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"48c17d8a-5e38-40bf-8a93-da713557215b","externalId":"sp5mcwx1t313i-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.247Z","lastModified":"2026-12-24T19:52:49.247Z","location":"http://127.0.0.1:38545/scim/v2/Users/48c17d8a-5e38-40bf-8a93-da713557215b"},"userName":"sp5mcwx1t313i-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1t313i","active":true,"emails":[{"value":"sp5mcwx1t313i-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx23jema","emails":[{"primary":true,"type":"work","value":"sp5mcwx23jema-ada.mail@example.com"}],"externalId":"sp5mcwx23jema-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx23jema-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json; charset=utf-8
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.media.create-with-charset
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a47d5db8-a3ea-454d-af68-66968467ae4f","externalId":"sp5mcwx23jema-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.227Z","lastModified":"2026-12-24T19:52:49.227Z","location":"http://127.0.0.1:38545/scim/v2/Users/a47d5db8-a3ea-454d-af68-66968467ae4f"},"userName":"sp5mcwx23jema-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx23jema","active":true,"emails":[{"value":"sp5mcwx23jema-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.media.create-with-charset
    url: http://127.0.0.1:38545/scim/v2/Users/a47d5db8-a3ea-454d-af68-66968467ae4f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a47d5db8-a3ea-454d-af68-66968467ae4f","externalId":"sp5mcwx23jema-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.227Z","lastModified":"2026-12-24T19:52:49.227Z","location":"http://127.0.0.1:38545/scim/v2/Users/a47d5db8-a3ea-454d-af68-66968467ae4f"},"userName":"sp5mcwx23jema-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx23jema","active":true,"emails":[{"value":"sp5mcwx23jema-ada.mail@example.com","type":"work","primary":true}]}'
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
      - ""
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.media.no-accept
    url: http://127.0.0.1:38545/scim/v2/Users?count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":1,"totalResults":0}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxc7otzf","emails":[{"primary":true,"type":"work","value":"sp5mcwxc7otzf-ada.mail@example.com"}],"externalId":"sp5mcwxc7otzf-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxc7otzf-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.media.patch-as-json
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b7b86929-1266-4096-af7c-d47fb4708c54","externalId":"sp5mcwxc7otzf-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:48.099Z","lastModified":"2026-12-24T19:52:48.099Z","location":"http://127.0.0.1:38545/scim/v2/Users/b7b86929-1266-4096-af7c-d47fb4708c54"},"userName":"sp5mcwxc7otzf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxc7otzf","active":true,"emails":[{"value":"sp5mcwxc7otzf-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"ada
      lovelace sp5mcwxc7otzf"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/json; charset=UTF-8
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.media.patch-as-json
    url: http://127.0.0.1:38545/scim/v2/Users/b7b86929-1266-4096-af7c-d47fb4708c54
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b7b86929-1266-4096-af7c-d47fb4708c54","externalId":"sp5mcwxc7otzf-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:48.099Z","lastModified":"2026-12-24T19:52:48.113Z","location":"http://127.0.0.1:38545/scim/v2/Users/b7b86929-1266-4096-af7c-d47fb4708c54"},"userName":"sp5mcwxc7otzf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      lovelace sp5mcwxc7otzf","active":true,"emails":[{"value":"sp5mcwxc7otzf-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.media.patch-as-json
    url: http://127.0.0.1:38545/scim/v2/Users/b7b86929-1266-4096-af7c-d47fb4708c54
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b7b86929-1266-4096-af7c-d47fb4708c54","externalId":"sp5mcwxc7otzf-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:48.099Z","lastModified":"2026-12-24T19:52:48.113Z","location":"http://127.0.0.1:38545/scim/v2/Users/b7b86929-1266-4096-af7c-d47fb4708c54"},"userName":"sp5mcwxc7otzf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      lovelace sp5mcwxc7otzf","active":true,"emails":[{"value":"sp5mcwxc7otzf-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx6ai6zz","emails":[{"primary":true,"type":"work","value":"sp5mcwx6ai6zz-ada.mail@example.com"}],"externalId":"sp5mcwx6ai6zz-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6ai6zz-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.media.replace-as-json
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c7accb36-d24c-4590-8e77-cc72cb33213d","externalId":"sp5mcwx6ai6zz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:48.056Z","lastModified":"2026-12-24T19:52:48.056Z","location":"http://127.0.0.1:38545/scim/v2/Users/c7accb36-d24c-4590-8e77-cc72cb33213d"},"userName":"sp5mcwx6ai6zz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx6ai6zz","active":true,"emails":[{"value":"sp5mcwx6ai6zz-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"ada lovelace sp5mcwx6ai6zz","emails":[{"primary":true,"type":"work","value":"sp5mcwx6ai6zz-ada.mail@example.com"}],"externalId":"sp5mcwx6ai6zz-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6ai6zz-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/json; charset=UTF-8
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.media.replace-as-json
    url: http://127.0.0.1:38545/scim/v2/Users/c7accb36-d24c-4590-8e77-cc72cb33213d
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c7accb36-d24c-4590-8e77-cc72cb33213d","externalId":"sp5mcwx6ai6zz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:48.056Z","lastModified":"2026-12-24T19:52:48.066Z","location":"http://127.0.0.1:38545/scim/v2/Users/c7accb36-d24c-4590-8e77-cc72cb33213d"},"userName":"sp5mcwx6ai6zz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      lovelace sp5mcwx6ai6zz","active":true,"emails":[{"value":"sp5mcwx6ai6zz-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.media.replace-as-json
    url: http://127.0.0.1:38545/scim/v2/Users/c7accb36-d24c-4590-8e77-cc72cb33213d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c7accb36-d24c-4590-8e77-cc72cb33213d","externalId":"sp5mcwx6ai6zz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:48.056Z","lastModified":"2026-12-24T19:52:48.066Z","location":"http://127.0.0.1:38545/scim/v2/Users/c7accb36-d24c-4590-8e77-cc72cb33213d"},"userName":"sp5mcwx6ai6zz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      lovelace sp5mcwx6ai6zz","active":true,"emails":[{"value":"sp5mcwx6ai6zz-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Zoe Quill sp5mcwxoj1dlu","emails":[{"primary":true,"type":"work","value":"sp5mcwxoj1dlu-zoe.mail@example.com"}],"externalId":"sp5mcwxoj1dlu-zoe-ext","name":{"familyName":"Quill","givenName":"Zoe"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxoj1dlu-zoe@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.media.utf8-by-default
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bfb5ad4d-4e0e-48a1-b308-1b0389982871","externalId":"sp5mcwxoj1dlu-zoe-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.468Z","lastModified":"2026-12-24T19:52:45.468Z","location":"http://127.0.0.1:38545/scim/v2/Users/bfb5ad4d-4e0e-48a1-b308-1b0389982871"},"userName":"sp5mcwxoj1dlu-zoe@example.com","name":{"familyName":"Quill","givenName":"Zoe"},"displayName":"Zoe
      Quill sp5mcwxoj1dlu","active":true,"emails":[{"value":"sp5mcwxoj1dlu-zoe.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"zoë
      müller sp5mcwxoj1dlu"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.media.utf8-by-default
    url: http://127.0.0.1:38545/scim/v2/Users/bfb5ad4d-4e0e-48a1-b308-1b0389982871
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bfb5ad4d-4e0e-48a1-b308-1b0389982871","externalId":"sp5mcwxoj1dlu-zoe-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.468Z","lastModified":"2026-12-24T19:52:45.494Z","location":"http://127.0.0.1:38545/scim/v2/Users/bfb5ad4d-4e0e-48a1-b308-1b0389982871"},"userName":"sp5mcwxoj1dlu-zoe@example.com","name":{"familyName":"Quill","givenName":"Zoe"},"displayName":"zoë
      müller sp5mcwxoj1dlu","active":true,"emails":[{"value":"sp5mcwxoj1dlu-zoe.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.media.utf8-by-default
    url: http://127.0.0.1:38545/scim/v2/Users/bfb5ad4d-4e0e-48a1-b308-1b0389982871
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bfb5ad4d-4e0e-48a1-b308-1b0389982871","externalId":"sp5mcwxoj1dlu-zoe-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.468Z","lastModified":"2026-12-24T19:52:45.494Z","location":"http://127.0.0.1:38545/scim/v2/Users/bfb5ad4d-4e0e-48a1-b308-1b0389982871"},"userName":"sp5mcwxoj1dlu-zoe@example.com","name":{"familyName":"Quill","givenName":"Zoe"},"displayName":"zoë
      müller sp5mcwxoj1dlu","active":true,"emails":[{"value":"sp5mcwxoj1dlu-zoe.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.response.json-body
    url: http://127.0.0.1:38545/scim/v2/Users?count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":1,"totalResults":0}'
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
      - rfc.response.json-body
    url: http://127.0.0.1:38545/scim/v2/Users/2beb8af6-f0fe-4000-8000-64feb125ef1a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      2beb8af6-f0fe-4000-8000-64feb125ef1a not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Found
    code: 404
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
      - rfc.response.media-type
    url: http://127.0.0.1:38545/scim/v2/Users?count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":1,"totalResults":0}'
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
      - rfc.response.media-type
    url: http://127.0.0.1:38545/scim/v2/Users/2beb8af6-f0fe-4000-8000-4e1626ab0455
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      2beb8af6-f0fe-4000-8000-4e1626ab0455 not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Found
    code: 404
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
      - rfc.response.scim-media-type
    url: http://127.0.0.1:38545/scim/v2/Users?count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":1,"totalResults":0}'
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
      - rfc.response.scim-media-type
    url: http://127.0.0.1:38545/scim/v2/Users/2beb8af6-f0fe-4000-8000-6ec3df915d17
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      2beb8af6-f0fe-4000-8000-6ec3df915d17 not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Found
    code: 404
    duration: 0s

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
    url: http://127.0.0.1:37625/scim/v2/Users?count=1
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
    url: http://127.0.0.1:37625/scim/v2/Users?count=1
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
    url: http://127.0.0.1:37625/scim/v2/Users?count=1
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
    url: http://127.0.0.1:37625/scim/v2/Users?count=1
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
    url: http://127.0.0.1:37625/scim/v2/Users?count=1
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1167efde-bdf8-4201-a44b-155acfea3a04","externalId":"sp5mcwx1t313i-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.711Z","lastModified":"2026-12-24T20:43:34.711Z","location":"http://127.0.0.1:37625/scim/v2/Users/1167efde-bdf8-4201-a44b-155acfea3a04"},"userName":"sp5mcwx1t313i-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/1167efde-bdf8-4201-a44b-155acfea3a04
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1167efde-bdf8-4201-a44b-155acfea3a04","externalId":"sp5mcwx1t313i-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.711Z","lastModified":"2026-12-24T20:43:34.711Z","location":"http://127.0.0.1:37625/scim/v2/Users/1167efde-bdf8-4201-a44b-155acfea3a04"},"userName":"sp5mcwx1t313i-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"21cfb547-ed9a-48c4-bbbc-ec96f23bf033","externalId":"sp5mcwx23jema-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.701Z","lastModified":"2026-12-24T20:43:34.701Z","location":"http://127.0.0.1:37625/scim/v2/Users/21cfb547-ed9a-48c4-bbbc-ec96f23bf033"},"userName":"sp5mcwx23jema-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/21cfb547-ed9a-48c4-bbbc-ec96f23bf033
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"21cfb547-ed9a-48c4-bbbc-ec96f23bf033","externalId":"sp5mcwx23jema-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.701Z","lastModified":"2026-12-24T20:43:34.701Z","location":"http://127.0.0.1:37625/scim/v2/Users/21cfb547-ed9a-48c4-bbbc-ec96f23bf033"},"userName":"sp5mcwx23jema-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users?count=1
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3f1cb0c2-acb7-4832-8ad3-3344e2a26f62","externalId":"sp5mcwxc7otzf-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.247Z","lastModified":"2026-12-24T20:43:34.247Z","location":"http://127.0.0.1:37625/scim/v2/Users/3f1cb0c2-acb7-4832-8ad3-3344e2a26f62"},"userName":"sp5mcwxc7otzf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/3f1cb0c2-acb7-4832-8ad3-3344e2a26f62
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3f1cb0c2-acb7-4832-8ad3-3344e2a26f62","externalId":"sp5mcwxc7otzf-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.247Z","lastModified":"2026-12-24T20:43:34.252Z","location":"http://127.0.0.1:37625/scim/v2/Users/3f1cb0c2-acb7-4832-8ad3-3344e2a26f62"},"userName":"sp5mcwxc7otzf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/3f1cb0c2-acb7-4832-8ad3-3344e2a26f62
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3f1cb0c2-acb7-4832-8ad3-3344e2a26f62","externalId":"sp5mcwxc7otzf-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.247Z","lastModified":"2026-12-24T20:43:34.252Z","location":"http://127.0.0.1:37625/scim/v2/Users/3f1cb0c2-acb7-4832-8ad3-3344e2a26f62"},"userName":"sp5mcwxc7otzf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b6e35e01-fed4-4fa2-9b57-2afe90eecb9e","externalId":"sp5mcwx6ai6zz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.229Z","lastModified":"2026-12-24T20:43:34.229Z","location":"http://127.0.0.1:37625/scim/v2/Users/b6e35e01-fed4-4fa2-9b57-2afe90eecb9e"},"userName":"sp5mcwx6ai6zz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/b6e35e01-fed4-4fa2-9b57-2afe90eecb9e
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b6e35e01-fed4-4fa2-9b57-2afe90eecb9e","externalId":"sp5mcwx6ai6zz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.229Z","lastModified":"2026-12-24T20:43:34.237Z","location":"http://127.0.0.1:37625/scim/v2/Users/b6e35e01-fed4-4fa2-9b57-2afe90eecb9e"},"userName":"sp5mcwx6ai6zz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/b6e35e01-fed4-4fa2-9b57-2afe90eecb9e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b6e35e01-fed4-4fa2-9b57-2afe90eecb9e","externalId":"sp5mcwx6ai6zz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.229Z","lastModified":"2026-12-24T20:43:34.237Z","location":"http://127.0.0.1:37625/scim/v2/Users/b6e35e01-fed4-4fa2-9b57-2afe90eecb9e"},"userName":"sp5mcwx6ai6zz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"235ec468-5975-445d-9de5-1405661a13dc","externalId":"sp5mcwxoj1dlu-zoe-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.305Z","lastModified":"2026-12-24T20:43:33.305Z","location":"http://127.0.0.1:37625/scim/v2/Users/235ec468-5975-445d-9de5-1405661a13dc"},"userName":"sp5mcwxoj1dlu-zoe@example.com","name":{"familyName":"Quill","givenName":"Zoe"},"displayName":"Zoe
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
    url: http://127.0.0.1:37625/scim/v2/Users/235ec468-5975-445d-9de5-1405661a13dc
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"235ec468-5975-445d-9de5-1405661a13dc","externalId":"sp5mcwxoj1dlu-zoe-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.305Z","lastModified":"2026-12-24T20:43:33.319Z","location":"http://127.0.0.1:37625/scim/v2/Users/235ec468-5975-445d-9de5-1405661a13dc"},"userName":"sp5mcwxoj1dlu-zoe@example.com","name":{"familyName":"Quill","givenName":"Zoe"},"displayName":"zoë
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
    url: http://127.0.0.1:37625/scim/v2/Users/235ec468-5975-445d-9de5-1405661a13dc
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"235ec468-5975-445d-9de5-1405661a13dc","externalId":"sp5mcwxoj1dlu-zoe-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.305Z","lastModified":"2026-12-24T20:43:33.319Z","location":"http://127.0.0.1:37625/scim/v2/Users/235ec468-5975-445d-9de5-1405661a13dc"},"userName":"sp5mcwxoj1dlu-zoe@example.com","name":{"familyName":"Quill","givenName":"Zoe"},"displayName":"zoë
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
    url: http://127.0.0.1:37625/scim/v2/Users?count=1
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
    url: http://127.0.0.1:37625/scim/v2/Users/2beb8af6-f0fe-4000-8000-64feb125ef1a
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
    url: http://127.0.0.1:37625/scim/v2/Users?count=1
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
    url: http://127.0.0.1:37625/scim/v2/Users/2beb8af6-f0fe-4000-8000-4e1626ab0455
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
    url: http://127.0.0.1:37625/scim/v2/Users?count=1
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
    url: http://127.0.0.1:37625/scim/v2/Users/2beb8af6-f0fe-4000-8000-6ec3df915d17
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

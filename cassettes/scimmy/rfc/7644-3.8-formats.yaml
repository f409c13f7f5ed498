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
    url: http://127.0.0.1:43367/scim/v2/Users?count=1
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
    url: http://127.0.0.1:43367/scim/v2/Users?count=1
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
    url: http://127.0.0.1:43367/scim/v2/Users?count=1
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
    url: http://127.0.0.1:43367/scim/v2/Users?count=1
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
    url: http://127.0.0.1:43367/scim/v2/Users?count=1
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"65c4d31e-6396-41a8-b716-55d653310405","externalId":"sp5mcwx1t313i-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:54.492Z","lastModified":"2026-12-24T22:34:54.492Z","location":"http://127.0.0.1:43367/scim/v2/Users/65c4d31e-6396-41a8-b716-55d653310405"},"userName":"sp5mcwx1t313i-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/65c4d31e-6396-41a8-b716-55d653310405
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"65c4d31e-6396-41a8-b716-55d653310405","externalId":"sp5mcwx1t313i-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:54.492Z","lastModified":"2026-12-24T22:34:54.492Z","location":"http://127.0.0.1:43367/scim/v2/Users/65c4d31e-6396-41a8-b716-55d653310405"},"userName":"sp5mcwx1t313i-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3b48a277-8040-4477-a4cf-62f83852ac35","externalId":"sp5mcwx23jema-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:54.455Z","lastModified":"2026-12-24T22:34:54.455Z","location":"http://127.0.0.1:43367/scim/v2/Users/3b48a277-8040-4477-a4cf-62f83852ac35"},"userName":"sp5mcwx23jema-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/3b48a277-8040-4477-a4cf-62f83852ac35
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3b48a277-8040-4477-a4cf-62f83852ac35","externalId":"sp5mcwx23jema-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:54.455Z","lastModified":"2026-12-24T22:34:54.455Z","location":"http://127.0.0.1:43367/scim/v2/Users/3b48a277-8040-4477-a4cf-62f83852ac35"},"userName":"sp5mcwx23jema-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users?count=1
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"942d3674-488a-42a5-9683-7075dcf85ce3","externalId":"sp5mcwxc7otzf-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:52.340Z","lastModified":"2026-12-24T22:34:52.340Z","location":"http://127.0.0.1:43367/scim/v2/Users/942d3674-488a-42a5-9683-7075dcf85ce3"},"userName":"sp5mcwxc7otzf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/942d3674-488a-42a5-9683-7075dcf85ce3
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"942d3674-488a-42a5-9683-7075dcf85ce3","externalId":"sp5mcwxc7otzf-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:52.340Z","lastModified":"2026-12-24T22:34:52.374Z","location":"http://127.0.0.1:43367/scim/v2/Users/942d3674-488a-42a5-9683-7075dcf85ce3"},"userName":"sp5mcwxc7otzf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/942d3674-488a-42a5-9683-7075dcf85ce3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"942d3674-488a-42a5-9683-7075dcf85ce3","externalId":"sp5mcwxc7otzf-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:52.340Z","lastModified":"2026-12-24T22:34:52.374Z","location":"http://127.0.0.1:43367/scim/v2/Users/942d3674-488a-42a5-9683-7075dcf85ce3"},"userName":"sp5mcwxc7otzf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b23d774a-7067-4730-bed5-29d675812ba2","externalId":"sp5mcwx6ai6zz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:52.272Z","lastModified":"2026-12-24T22:34:52.272Z","location":"http://127.0.0.1:43367/scim/v2/Users/b23d774a-7067-4730-bed5-29d675812ba2"},"userName":"sp5mcwx6ai6zz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/b23d774a-7067-4730-bed5-29d675812ba2
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b23d774a-7067-4730-bed5-29d675812ba2","externalId":"sp5mcwx6ai6zz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:52.272Z","lastModified":"2026-12-24T22:34:52.296Z","location":"http://127.0.0.1:43367/scim/v2/Users/b23d774a-7067-4730-bed5-29d675812ba2"},"userName":"sp5mcwx6ai6zz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/b23d774a-7067-4730-bed5-29d675812ba2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b23d774a-7067-4730-bed5-29d675812ba2","externalId":"sp5mcwx6ai6zz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:52.272Z","lastModified":"2026-12-24T22:34:52.296Z","location":"http://127.0.0.1:43367/scim/v2/Users/b23d774a-7067-4730-bed5-29d675812ba2"},"userName":"sp5mcwx6ai6zz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a8d13f0a-c6f5-40bf-89fd-7052fda5d8b6","externalId":"sp5mcwxoj1dlu-zoe-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:44.552Z","lastModified":"2026-12-24T22:34:44.552Z","location":"http://127.0.0.1:43367/scim/v2/Users/a8d13f0a-c6f5-40bf-89fd-7052fda5d8b6"},"userName":"sp5mcwxoj1dlu-zoe@example.com","name":{"familyName":"Quill","givenName":"Zoe"},"displayName":"Zoe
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
    url: http://127.0.0.1:43367/scim/v2/Users/a8d13f0a-c6f5-40bf-89fd-7052fda5d8b6
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a8d13f0a-c6f5-40bf-89fd-7052fda5d8b6","externalId":"sp5mcwxoj1dlu-zoe-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:44.552Z","lastModified":"2026-12-24T22:34:44.588Z","location":"http://127.0.0.1:43367/scim/v2/Users/a8d13f0a-c6f5-40bf-89fd-7052fda5d8b6"},"userName":"sp5mcwxoj1dlu-zoe@example.com","name":{"familyName":"Quill","givenName":"Zoe"},"displayName":"zoë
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
    url: http://127.0.0.1:43367/scim/v2/Users/a8d13f0a-c6f5-40bf-89fd-7052fda5d8b6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a8d13f0a-c6f5-40bf-89fd-7052fda5d8b6","externalId":"sp5mcwxoj1dlu-zoe-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:44.552Z","lastModified":"2026-12-24T22:34:44.588Z","location":"http://127.0.0.1:43367/scim/v2/Users/a8d13f0a-c6f5-40bf-89fd-7052fda5d8b6"},"userName":"sp5mcwxoj1dlu-zoe@example.com","name":{"familyName":"Quill","givenName":"Zoe"},"displayName":"zoë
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
    url: http://127.0.0.1:43367/scim/v2/Users?count=1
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
    url: http://127.0.0.1:43367/scim/v2/Users/2beb8af6-f0fe-4000-8000-64feb125ef1a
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
    url: http://127.0.0.1:43367/scim/v2/Users?count=1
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
    url: http://127.0.0.1:43367/scim/v2/Users/2beb8af6-f0fe-4000-8000-4e1626ab0455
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
    url: http://127.0.0.1:43367/scim/v2/Users?count=1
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
    url: http://127.0.0.1:43367/scim/v2/Users/2beb8af6-f0fe-4000-8000-6ec3df915d17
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

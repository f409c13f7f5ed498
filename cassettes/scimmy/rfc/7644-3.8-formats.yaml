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
    url: http://127.0.0.1:38319/scim/v2/Users?count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"53208e58-10d1-4903-9b41-f7591d54fa1b","externalId":"sp5mcwxj4ufjg-boss-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:46.025Z","lastModified":"2026-12-20T06:34:46.025Z","location":"http://127.0.0.1:38319/scim/v2/Users/53208e58-10d1-4903-9b41-f7591d54fa1b"},"userName":"sp5mcwxj4ufjg-boss@example.com","name":{"familyName":"Quill","givenName":"Boss"},"displayName":"Boss
      Quill sp5mcwxj4ufjg","active":true,"emails":[{"value":"sp5mcwxj4ufjg-boss@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":5}'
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
    url: http://127.0.0.1:38319/scim/v2/Users?count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"53208e58-10d1-4903-9b41-f7591d54fa1b","externalId":"sp5mcwxj4ufjg-boss-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:46.025Z","lastModified":"2026-12-20T06:34:46.025Z","location":"http://127.0.0.1:38319/scim/v2/Users/53208e58-10d1-4903-9b41-f7591d54fa1b"},"userName":"sp5mcwxj4ufjg-boss@example.com","name":{"familyName":"Quill","givenName":"Boss"},"displayName":"Boss
      Quill sp5mcwxj4ufjg","active":true,"emails":[{"value":"sp5mcwxj4ufjg-boss@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":5}'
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
    url: http://127.0.0.1:38319/scim/v2/Users?count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"53208e58-10d1-4903-9b41-f7591d54fa1b","externalId":"sp5mcwxj4ufjg-boss-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:46.025Z","lastModified":"2026-12-20T06:34:46.025Z","location":"http://127.0.0.1:38319/scim/v2/Users/53208e58-10d1-4903-9b41-f7591d54fa1b"},"userName":"sp5mcwxj4ufjg-boss@example.com","name":{"familyName":"Quill","givenName":"Boss"},"displayName":"Boss
      Quill sp5mcwxj4ufjg","active":true,"emails":[{"value":"sp5mcwxj4ufjg-boss@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":6}'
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
    url: http://127.0.0.1:38319/scim/v2/Users?count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fcf109c4-f5e6-402e-9be2-13a805a4756b","externalId":"sp5mcwx8e8y9c-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.322Z","lastModified":"2026-12-20T06:34:46.097Z","location":"http://127.0.0.1:38319/scim/v2/Users/fcf109c4-f5e6-402e-9be2-13a805a4756b"},"userName":"sp5mcwx8e8y9c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx8e8y9c","title":"engineer","active":true,"emails":[{"value":"sp5mcwx8e8y9c-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":7}'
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
    url: http://127.0.0.1:38319/scim/v2/Users?count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"53208e58-10d1-4903-9b41-f7591d54fa1b","externalId":"sp5mcwxj4ufjg-boss-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:46.025Z","lastModified":"2026-12-20T06:34:46.025Z","location":"http://127.0.0.1:38319/scim/v2/Users/53208e58-10d1-4903-9b41-f7591d54fa1b"},"userName":"sp5mcwxj4ufjg-boss@example.com","name":{"familyName":"Quill","givenName":"Boss"},"displayName":"Boss
      Quill sp5mcwxj4ufjg","active":true,"emails":[{"value":"sp5mcwxj4ufjg-boss@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":5}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx1t313i","emails":[{"primary":true,"type":"work","value":"sp5mcwx1t313i-ada@example.com"}],"externalId":"sp5mcwx1t313i-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1t313i-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"da7db5f7-25d3-42dd-adeb-5c8a0bdceee4","externalId":"sp5mcwx1t313i-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:46.418Z","lastModified":"2026-12-20T06:34:46.418Z","location":"http://127.0.0.1:38319/scim/v2/Users/da7db5f7-25d3-42dd-adeb-5c8a0bdceee4"},"userName":"sp5mcwx1t313i-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1t313i","active":true,"emails":[{"value":"sp5mcwx1t313i-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/da7db5f7-25d3-42dd-adeb-5c8a0bdceee4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"da7db5f7-25d3-42dd-adeb-5c8a0bdceee4","externalId":"sp5mcwx1t313i-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:46.418Z","lastModified":"2026-12-20T06:34:46.418Z","location":"http://127.0.0.1:38319/scim/v2/Users/da7db5f7-25d3-42dd-adeb-5c8a0bdceee4"},"userName":"sp5mcwx1t313i-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1t313i","active":true,"emails":[{"value":"sp5mcwx1t313i-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx23jema","emails":[{"primary":true,"type":"work","value":"sp5mcwx23jema-ada@example.com"}],"externalId":"sp5mcwx23jema-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx23jema-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ba8a546f-892b-4709-af18-a530fa22d5ec","externalId":"sp5mcwx23jema-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:46.417Z","lastModified":"2026-12-20T06:34:46.417Z","location":"http://127.0.0.1:38319/scim/v2/Users/ba8a546f-892b-4709-af18-a530fa22d5ec"},"userName":"sp5mcwx23jema-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx23jema","active":true,"emails":[{"value":"sp5mcwx23jema-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/ba8a546f-892b-4709-af18-a530fa22d5ec
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ba8a546f-892b-4709-af18-a530fa22d5ec","externalId":"sp5mcwx23jema-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:46.417Z","lastModified":"2026-12-20T06:34:46.417Z","location":"http://127.0.0.1:38319/scim/v2/Users/ba8a546f-892b-4709-af18-a530fa22d5ec"},"userName":"sp5mcwx23jema-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx23jema","active":true,"emails":[{"value":"sp5mcwx23jema-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users?count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"53208e58-10d1-4903-9b41-f7591d54fa1b","externalId":"sp5mcwxj4ufjg-boss-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:46.025Z","lastModified":"2026-12-20T06:34:46.025Z","location":"http://127.0.0.1:38319/scim/v2/Users/53208e58-10d1-4903-9b41-f7591d54fa1b"},"userName":"sp5mcwxj4ufjg-boss@example.com","name":{"familyName":"Quill","givenName":"Boss"},"displayName":"Boss
      Quill sp5mcwxj4ufjg","active":true,"emails":[{"value":"sp5mcwxj4ufjg-boss@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":5}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxc7otzf","emails":[{"primary":true,"type":"work","value":"sp5mcwxc7otzf-ada@example.com"}],"externalId":"sp5mcwxc7otzf-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxc7otzf-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"481b1f5b-d762-42c0-89bc-1c61904873ff","externalId":"sp5mcwxc7otzf-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.279Z","lastModified":"2026-12-20T06:34:42.279Z","location":"http://127.0.0.1:38319/scim/v2/Users/481b1f5b-d762-42c0-89bc-1c61904873ff"},"userName":"sp5mcwxc7otzf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxc7otzf","active":true,"emails":[{"value":"sp5mcwxc7otzf-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.media.patch-as-json
    url: http://127.0.0.1:38319/scim/v2/Users/481b1f5b-d762-42c0-89bc-1c61904873ff
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"481b1f5b-d762-42c0-89bc-1c61904873ff","externalId":"sp5mcwxc7otzf-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.279Z","lastModified":"2026-12-20T06:34:42.279Z","location":"http://127.0.0.1:38319/scim/v2/Users/481b1f5b-d762-42c0-89bc-1c61904873ff"},"userName":"sp5mcwxc7otzf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxc7otzf","active":true,"emails":[{"value":"sp5mcwxc7otzf-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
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
    url: http://127.0.0.1:38319/scim/v2/Users/481b1f5b-d762-42c0-89bc-1c61904873ff
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"481b1f5b-d762-42c0-89bc-1c61904873ff","externalId":"sp5mcwxc7otzf-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.279Z","lastModified":"2026-12-20T06:34:42.376Z","location":"http://127.0.0.1:38319/scim/v2/Users/481b1f5b-d762-42c0-89bc-1c61904873ff"},"userName":"sp5mcwxc7otzf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      lovelace sp5mcwxc7otzf","active":true,"emails":[{"value":"sp5mcwxc7otzf-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/481b1f5b-d762-42c0-89bc-1c61904873ff
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"481b1f5b-d762-42c0-89bc-1c61904873ff","externalId":"sp5mcwxc7otzf-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.279Z","lastModified":"2026-12-20T06:34:42.376Z","location":"http://127.0.0.1:38319/scim/v2/Users/481b1f5b-d762-42c0-89bc-1c61904873ff"},"userName":"sp5mcwxc7otzf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      lovelace sp5mcwxc7otzf","active":true,"emails":[{"value":"sp5mcwxc7otzf-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx6ai6zz","emails":[{"primary":true,"type":"work","value":"sp5mcwx6ai6zz-ada@example.com"}],"externalId":"sp5mcwx6ai6zz-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6ai6zz-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9012c7d1-ea78-474a-9bf3-b7a5ea5f4f3c","externalId":"sp5mcwx6ai6zz-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.267Z","lastModified":"2026-12-20T06:34:42.267Z","location":"http://127.0.0.1:38319/scim/v2/Users/9012c7d1-ea78-474a-9bf3-b7a5ea5f4f3c"},"userName":"sp5mcwx6ai6zz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx6ai6zz","active":true,"emails":[{"value":"sp5mcwx6ai6zz-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.media.replace-as-json
    url: http://127.0.0.1:38319/scim/v2/Users/9012c7d1-ea78-474a-9bf3-b7a5ea5f4f3c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9012c7d1-ea78-474a-9bf3-b7a5ea5f4f3c","externalId":"sp5mcwx6ai6zz-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.267Z","lastModified":"2026-12-20T06:34:42.267Z","location":"http://127.0.0.1:38319/scim/v2/Users/9012c7d1-ea78-474a-9bf3-b7a5ea5f4f3c"},"userName":"sp5mcwx6ai6zz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx6ai6zz","active":true,"emails":[{"value":"sp5mcwx6ai6zz-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"ada lovelace sp5mcwx6ai6zz","emails":[{"primary":true,"type":"work","value":"sp5mcwx6ai6zz-ada@example.com"}],"externalId":"sp5mcwx6ai6zz-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6ai6zz-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/9012c7d1-ea78-474a-9bf3-b7a5ea5f4f3c
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9012c7d1-ea78-474a-9bf3-b7a5ea5f4f3c","externalId":"sp5mcwx6ai6zz-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.267Z","lastModified":"2026-12-20T06:34:42.366Z","location":"http://127.0.0.1:38319/scim/v2/Users/9012c7d1-ea78-474a-9bf3-b7a5ea5f4f3c"},"userName":"sp5mcwx6ai6zz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      lovelace sp5mcwx6ai6zz","active":true,"emails":[{"value":"sp5mcwx6ai6zz-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/9012c7d1-ea78-474a-9bf3-b7a5ea5f4f3c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9012c7d1-ea78-474a-9bf3-b7a5ea5f4f3c","externalId":"sp5mcwx6ai6zz-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.267Z","lastModified":"2026-12-20T06:34:42.366Z","location":"http://127.0.0.1:38319/scim/v2/Users/9012c7d1-ea78-474a-9bf3-b7a5ea5f4f3c"},"userName":"sp5mcwx6ai6zz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      lovelace sp5mcwx6ai6zz","active":true,"emails":[{"value":"sp5mcwx6ai6zz-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Zoe Quill sp5mcwxoj1dlu","emails":[{"primary":true,"type":"work","value":"sp5mcwxoj1dlu-zoe@example.com"}],"externalId":"sp5mcwxoj1dlu-zoe-ext","name":{"familyName":"Quill","givenName":"Zoe"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxoj1dlu-zoe@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d17f70af-5d45-4097-b40b-048bccbf0de3","externalId":"sp5mcwxoj1dlu-zoe-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:46.437Z","lastModified":"2026-12-20T06:34:46.437Z","location":"http://127.0.0.1:38319/scim/v2/Users/d17f70af-5d45-4097-b40b-048bccbf0de3"},"userName":"sp5mcwxoj1dlu-zoe@example.com","name":{"familyName":"Quill","givenName":"Zoe"},"displayName":"Zoe
      Quill sp5mcwxoj1dlu","active":true,"emails":[{"value":"sp5mcwxoj1dlu-zoe@example.com","type":"work","primary":true}]}'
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
      - rfc.media.utf8-by-default
    url: http://127.0.0.1:38319/scim/v2/Users/d17f70af-5d45-4097-b40b-048bccbf0de3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d17f70af-5d45-4097-b40b-048bccbf0de3","externalId":"sp5mcwxoj1dlu-zoe-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:46.437Z","lastModified":"2026-12-20T06:34:46.437Z","location":"http://127.0.0.1:38319/scim/v2/Users/d17f70af-5d45-4097-b40b-048bccbf0de3"},"userName":"sp5mcwxoj1dlu-zoe@example.com","name":{"familyName":"Quill","givenName":"Zoe"},"displayName":"Zoe
      Quill sp5mcwxoj1dlu","active":true,"emails":[{"value":"sp5mcwxoj1dlu-zoe@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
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
    url: http://127.0.0.1:38319/scim/v2/Users/d17f70af-5d45-4097-b40b-048bccbf0de3
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d17f70af-5d45-4097-b40b-048bccbf0de3","externalId":"sp5mcwxoj1dlu-zoe-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:46.437Z","lastModified":"2026-12-20T06:34:47.073Z","location":"http://127.0.0.1:38319/scim/v2/Users/d17f70af-5d45-4097-b40b-048bccbf0de3"},"userName":"sp5mcwxoj1dlu-zoe@example.com","name":{"familyName":"Quill","givenName":"Zoe"},"displayName":"zoë
      müller sp5mcwxoj1dlu","active":true,"emails":[{"value":"sp5mcwxoj1dlu-zoe@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/d17f70af-5d45-4097-b40b-048bccbf0de3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d17f70af-5d45-4097-b40b-048bccbf0de3","externalId":"sp5mcwxoj1dlu-zoe-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:46.437Z","lastModified":"2026-12-20T06:34:47.073Z","location":"http://127.0.0.1:38319/scim/v2/Users/d17f70af-5d45-4097-b40b-048bccbf0de3"},"userName":"sp5mcwxoj1dlu-zoe@example.com","name":{"familyName":"Quill","givenName":"Zoe"},"displayName":"zoë
      müller sp5mcwxoj1dlu","active":true,"emails":[{"value":"sp5mcwxoj1dlu-zoe@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users?count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f86d4ac1-9fdd-4c81-a6d6-40e8263cf418","externalId":"sp5mcwxb1e9ty-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.372Z","lastModified":"2026-12-20T06:34:47.372Z","location":"http://127.0.0.1:38319/scim/v2/Users/f86d4ac1-9fdd-4c81-a6d6-40e8263cf418"},"userName":"sp5mcwxb1e9ty-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      the first sp5mcwxb1e9ty","active":true,"emails":[{"value":"sp5mcwxb1e9ty-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":15}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/2beb8af6-f0fe-4000-8000-64feb125ef1a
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
    url: http://127.0.0.1:38319/scim/v2/Users?count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f86d4ac1-9fdd-4c81-a6d6-40e8263cf418","externalId":"sp5mcwxb1e9ty-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.372Z","lastModified":"2026-12-20T06:34:47.372Z","location":"http://127.0.0.1:38319/scim/v2/Users/f86d4ac1-9fdd-4c81-a6d6-40e8263cf418"},"userName":"sp5mcwxb1e9ty-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      the first sp5mcwxb1e9ty","active":true,"emails":[{"value":"sp5mcwxb1e9ty-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":15}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/2beb8af6-f0fe-4000-8000-4e1626ab0455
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
    url: http://127.0.0.1:38319/scim/v2/Users?count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f86d4ac1-9fdd-4c81-a6d6-40e8263cf418","externalId":"sp5mcwxb1e9ty-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.372Z","lastModified":"2026-12-20T06:34:47.372Z","location":"http://127.0.0.1:38319/scim/v2/Users/f86d4ac1-9fdd-4c81-a6d6-40e8263cf418"},"userName":"sp5mcwxb1e9ty-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      the first sp5mcwxb1e9ty","active":true,"emails":[{"value":"sp5mcwxb1e9ty-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":14}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/2beb8af6-f0fe-4000-8000-6ec3df915d17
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

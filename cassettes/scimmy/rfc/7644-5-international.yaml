---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Emile Quill sp5mcwx2j6ln4","emails":[{"primary":true,"type":"work","value":"sp5mcwx2j6ln4-emile@example.com"}],"externalId":"sp5mcwx2j6ln4-emile-ext","name":{"familyName":"Quill","givenName":"Emile"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2j6ln4-émile@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.non-ascii-ignores-case
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"71583951-fc6d-4f54-b14a-ecd5db3e1e79","externalId":"sp5mcwx2j6ln4-emile-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.374Z","lastModified":"2026-12-20T06:50:35.374Z","location":"http://127.0.0.1:37045/scim/v2/Users/71583951-fc6d-4f54-b14a-ecd5db3e1e79"},"userName":"sp5mcwx2j6ln4-émile@example.com","name":{"familyName":"Quill","givenName":"Emile"},"displayName":"Emile
      Quill sp5mcwx2j6ln4","active":true,"emails":[{"value":"sp5mcwx2j6ln4-emile@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.non-ascii-ignores-case
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx2j6ln4-%C3%A9mile%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"71583951-fc6d-4f54-b14a-ecd5db3e1e79","externalId":"sp5mcwx2j6ln4-emile-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.374Z","lastModified":"2026-12-20T06:50:35.374Z","location":"http://127.0.0.1:37045/scim/v2/Users/71583951-fc6d-4f54-b14a-ecd5db3e1e79"},"userName":"sp5mcwx2j6ln4-émile@example.com","name":{"familyName":"Quill","givenName":"Emile"},"displayName":"Emile
      Quill sp5mcwx2j6ln4","active":true,"emails":[{"value":"sp5mcwx2j6ln4-emile@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.filter.non-ascii-ignores-case
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx2j6ln4-%C3%89mile%40example.com%22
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
    body: '{"active":true,"displayName":"First Quill sp5mcwxcjqpew","emails":[{"primary":true,"type":"work","value":"sp5mcwxcjqpew-first@example.com"}],"externalId":"sp5mcwxcjqpew-first-ext","name":{"familyName":"Quill","givenName":"First"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxcjqpew-rené@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.media.username-composition
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"77a03c0b-21a5-424a-9146-0dc9bb5c98bd","externalId":"sp5mcwxcjqpew-first-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.864Z","lastModified":"2026-12-20T06:50:35.864Z","location":"http://127.0.0.1:37045/scim/v2/Users/77a03c0b-21a5-424a-9146-0dc9bb5c98bd"},"userName":"sp5mcwxcjqpew-rené@example.com","name":{"familyName":"Quill","givenName":"First"},"displayName":"First
      Quill sp5mcwxcjqpew","active":true,"emails":[{"value":"sp5mcwxcjqpew-first@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Second Quill sp5mcwxcjqpew","emails":[{"primary":true,"type":"work","value":"sp5mcwxcjqpew-second@example.com"}],"externalId":"sp5mcwxcjqpew-second-ext","name":{"familyName":"Quill","givenName":"Second"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxcjqpew-rené@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.media.username-composition
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4b2b9f37-8bb5-486d-99f8-7005a3e9a31c","externalId":"sp5mcwxcjqpew-second-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.917Z","lastModified":"2026-12-20T06:50:35.917Z","location":"http://127.0.0.1:37045/scim/v2/Users/4b2b9f37-8bb5-486d-99f8-7005a3e9a31c"},"userName":"sp5mcwxcjqpew-rené@example.com","name":{"familyName":"Quill","givenName":"Second"},"displayName":"Second
      Quill sp5mcwxcjqpew","active":true,"emails":[{"value":"sp5mcwxcjqpew-second@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"First Quill sp5mcwxr955aq","emails":[{"primary":true,"type":"work","value":"sp5mcwxr955aq-first@example.com"}],"externalId":"sp5mcwxr955aq-first-ext","name":{"familyName":"Quill","givenName":"First"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxr955aq-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.media.username-width
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f0161f67-678d-4465-89b6-ee3e787a78ad","externalId":"sp5mcwxr955aq-first-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.864Z","lastModified":"2026-12-20T06:50:35.864Z","location":"http://127.0.0.1:37045/scim/v2/Users/f0161f67-678d-4465-89b6-ee3e787a78ad"},"userName":"sp5mcwxr955aq-ada@example.com","name":{"familyName":"Quill","givenName":"First"},"displayName":"First
      Quill sp5mcwxr955aq","active":true,"emails":[{"value":"sp5mcwxr955aq-first@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Second Quill sp5mcwxr955aq","emails":[{"primary":true,"type":"work","value":"sp5mcwxr955aq-second@example.com"}],"externalId":"sp5mcwxr955aq-second-ext","name":{"familyName":"Quill","givenName":"Second"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxr955aq-ａda@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.media.username-width
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"10d559bb-90bc-4abd-9516-0241f7c24dfe","externalId":"sp5mcwxr955aq-second-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.916Z","lastModified":"2026-12-20T06:50:35.916Z","location":"http://127.0.0.1:37045/scim/v2/Users/10d559bb-90bc-4abd-9516-0241f7c24dfe"},"userName":"sp5mcwxr955aq-ａda@example.com","name":{"familyName":"Quill","givenName":"Second"},"displayName":"Second
      Quill sp5mcwxr955aq","active":true,"emails":[{"value":"sp5mcwxr955aq-second@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s

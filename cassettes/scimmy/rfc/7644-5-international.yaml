---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Emile Quill sp5mcwx2j6ln4","emails":[{"primary":true,"type":"work","value":"sp5mcwx2j6ln4-emile.mail@example.com"}],"externalId":"sp5mcwx2j6ln4-emile-ext","name":{"familyName":"Quill","givenName":"Emile"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2j6ln4-émile@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d7331dda-7ebc-4a2f-9adb-ca1e5a6c9bd6","externalId":"sp5mcwx2j6ln4-emile-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:47.530Z","lastModified":"2026-12-24T19:52:47.530Z","location":"http://127.0.0.1:38545/scim/v2/Users/d7331dda-7ebc-4a2f-9adb-ca1e5a6c9bd6"},"userName":"sp5mcwx2j6ln4-émile@example.com","name":{"familyName":"Quill","givenName":"Emile"},"displayName":"Emile
      Quill sp5mcwx2j6ln4","active":true,"emails":[{"value":"sp5mcwx2j6ln4-emile.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx2j6ln4-%C3%A9mile%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d7331dda-7ebc-4a2f-9adb-ca1e5a6c9bd6","externalId":"sp5mcwx2j6ln4-emile-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:47.530Z","lastModified":"2026-12-24T19:52:47.530Z","location":"http://127.0.0.1:38545/scim/v2/Users/d7331dda-7ebc-4a2f-9adb-ca1e5a6c9bd6"},"userName":"sp5mcwx2j6ln4-émile@example.com","name":{"familyName":"Quill","givenName":"Emile"},"displayName":"Emile
      Quill sp5mcwx2j6ln4","active":true,"emails":[{"value":"sp5mcwx2j6ln4-emile.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx2j6ln4-%C3%89mile%40example.com%22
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
      - rfc.filter.non-ascii-ignores-case
    url: http://127.0.0.1:38545/scim/v2/Users/d7331dda-7ebc-4a2f-9adb-ca1e5a6c9bd6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d7331dda-7ebc-4a2f-9adb-ca1e5a6c9bd6","externalId":"sp5mcwx2j6ln4-emile-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:47.530Z","lastModified":"2026-12-24T19:52:47.530Z","location":"http://127.0.0.1:38545/scim/v2/Users/d7331dda-7ebc-4a2f-9adb-ca1e5a6c9bd6"},"userName":"sp5mcwx2j6ln4-émile@example.com","name":{"familyName":"Quill","givenName":"Emile"},"displayName":"Emile
      Quill sp5mcwx2j6ln4","active":true,"emails":[{"value":"sp5mcwx2j6ln4-emile.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"First Quill sp5mcwxcjqpew","emails":[{"primary":true,"type":"work","value":"sp5mcwxcjqpew-first.mail@example.com"}],"externalId":"sp5mcwxcjqpew-first-ext","name":{"familyName":"Quill","givenName":"First"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxcjqpew-rené@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0829393d-0cca-4b19-b2f4-1935471ea038","externalId":"sp5mcwxcjqpew-first-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:59.689Z","lastModified":"2026-12-24T19:52:59.689Z","location":"http://127.0.0.1:38545/scim/v2/Users/0829393d-0cca-4b19-b2f4-1935471ea038"},"userName":"sp5mcwxcjqpew-rené@example.com","name":{"familyName":"Quill","givenName":"First"},"displayName":"First
      Quill sp5mcwxcjqpew","active":true,"emails":[{"value":"sp5mcwxcjqpew-first.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Second Quill sp5mcwxcjqpew","emails":[{"primary":true,"type":"work","value":"sp5mcwxcjqpew-second.mail@example.com"}],"externalId":"sp5mcwxcjqpew-second-ext","name":{"familyName":"Quill","givenName":"Second"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxcjqpew-rené@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d58f414f-b0bf-4ac2-b085-faa856e5e2b0","externalId":"sp5mcwxcjqpew-second-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:59.698Z","lastModified":"2026-12-24T19:52:59.698Z","location":"http://127.0.0.1:38545/scim/v2/Users/d58f414f-b0bf-4ac2-b085-faa856e5e2b0"},"userName":"sp5mcwxcjqpew-rené@example.com","name":{"familyName":"Quill","givenName":"Second"},"displayName":"Second
      Quill sp5mcwxcjqpew","active":true,"emails":[{"value":"sp5mcwxcjqpew-second.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"First Quill sp5mcwxr955aq","emails":[{"primary":true,"type":"work","value":"sp5mcwxr955aq-first.mail@example.com"}],"externalId":"sp5mcwxr955aq-first-ext","name":{"familyName":"Quill","givenName":"First"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxr955aq-ada@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"938d2a8d-b8e1-4e02-a3ac-a635c03630ad","externalId":"sp5mcwxr955aq-first-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:59.722Z","lastModified":"2026-12-24T19:52:59.722Z","location":"http://127.0.0.1:38545/scim/v2/Users/938d2a8d-b8e1-4e02-a3ac-a635c03630ad"},"userName":"sp5mcwxr955aq-ada@example.com","name":{"familyName":"Quill","givenName":"First"},"displayName":"First
      Quill sp5mcwxr955aq","active":true,"emails":[{"value":"sp5mcwxr955aq-first.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Second Quill sp5mcwxr955aq","emails":[{"primary":true,"type":"work","value":"sp5mcwxr955aq-second.mail@example.com"}],"externalId":"sp5mcwxr955aq-second-ext","name":{"familyName":"Quill","givenName":"Second"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxr955aq-ａda@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c80223b3-b343-4519-b51a-ee576f9831c2","externalId":"sp5mcwxr955aq-second-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:59.732Z","lastModified":"2026-12-24T19:52:59.732Z","location":"http://127.0.0.1:38545/scim/v2/Users/c80223b3-b343-4519-b51a-ee576f9831c2"},"userName":"sp5mcwxr955aq-ａda@example.com","name":{"familyName":"Quill","givenName":"Second"},"displayName":"Second
      Quill sp5mcwxr955aq","active":true,"emails":[{"value":"sp5mcwxr955aq-second.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s

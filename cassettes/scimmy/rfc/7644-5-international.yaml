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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2b5c1dc7-9a3f-4219-b4ec-27be259a31e0","externalId":"sp5mcwx2j6ln4-emile-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.073Z","lastModified":"2026-12-24T20:43:34.073Z","location":"http://127.0.0.1:37625/scim/v2/Users/2b5c1dc7-9a3f-4219-b4ec-27be259a31e0"},"userName":"sp5mcwx2j6ln4-émile@example.com","name":{"familyName":"Quill","givenName":"Emile"},"displayName":"Emile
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx2j6ln4-%C3%A9mile%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2b5c1dc7-9a3f-4219-b4ec-27be259a31e0","externalId":"sp5mcwx2j6ln4-emile-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.073Z","lastModified":"2026-12-24T20:43:34.073Z","location":"http://127.0.0.1:37625/scim/v2/Users/2b5c1dc7-9a3f-4219-b4ec-27be259a31e0"},"userName":"sp5mcwx2j6ln4-émile@example.com","name":{"familyName":"Quill","givenName":"Emile"},"displayName":"Emile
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx2j6ln4-%C3%89mile%40example.com%22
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
    url: http://127.0.0.1:37625/scim/v2/Users/2b5c1dc7-9a3f-4219-b4ec-27be259a31e0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2b5c1dc7-9a3f-4219-b4ec-27be259a31e0","externalId":"sp5mcwx2j6ln4-emile-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.073Z","lastModified":"2026-12-24T20:43:34.073Z","location":"http://127.0.0.1:37625/scim/v2/Users/2b5c1dc7-9a3f-4219-b4ec-27be259a31e0"},"userName":"sp5mcwx2j6ln4-émile@example.com","name":{"familyName":"Quill","givenName":"Emile"},"displayName":"Emile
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"00240ce5-6abd-434a-927f-526347f7ea69","externalId":"sp5mcwxcjqpew-first-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.118Z","lastModified":"2026-12-24T20:43:40.118Z","location":"http://127.0.0.1:37625/scim/v2/Users/00240ce5-6abd-434a-927f-526347f7ea69"},"userName":"sp5mcwxcjqpew-rené@example.com","name":{"familyName":"Quill","givenName":"First"},"displayName":"First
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3ae0c319-d5bf-4019-9a61-87e81ba2bf64","externalId":"sp5mcwxcjqpew-second-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.124Z","lastModified":"2026-12-24T20:43:40.124Z","location":"http://127.0.0.1:37625/scim/v2/Users/3ae0c319-d5bf-4019-9a61-87e81ba2bf64"},"userName":"sp5mcwxcjqpew-rené@example.com","name":{"familyName":"Quill","givenName":"Second"},"displayName":"Second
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a5cb90c9-5292-45cd-a7e9-6f6013606b57","externalId":"sp5mcwxr955aq-first-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.138Z","lastModified":"2026-12-24T20:43:40.138Z","location":"http://127.0.0.1:37625/scim/v2/Users/a5cb90c9-5292-45cd-a7e9-6f6013606b57"},"userName":"sp5mcwxr955aq-ada@example.com","name":{"familyName":"Quill","givenName":"First"},"displayName":"First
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8a7cf707-6b7c-4562-bb79-3c5a80a3f390","externalId":"sp5mcwxr955aq-second-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.142Z","lastModified":"2026-12-24T20:43:40.142Z","location":"http://127.0.0.1:37625/scim/v2/Users/8a7cf707-6b7c-4562-bb79-3c5a80a3f390"},"userName":"sp5mcwxr955aq-ａda@example.com","name":{"familyName":"Quill","givenName":"Second"},"displayName":"Second
      Quill sp5mcwxr955aq","active":true,"emails":[{"value":"sp5mcwxr955aq-second.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s

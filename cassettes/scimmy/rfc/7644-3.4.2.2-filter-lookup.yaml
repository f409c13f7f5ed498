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
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a412d22c-c7e2-467d-aa86-af8e76c44489","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.374Z","lastModified":"2026-12-20T06:34:39.374Z","location":"http://127.0.0.1:38319/scim/v2/Groups/a412d22c-c7e2-467d-aa86-af8e76c44489"},"displayName":"sp5mcwxynn608-one"}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups/a412d22c-c7e2-467d-aa86-af8e76c44489
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a412d22c-c7e2-467d-aa86-af8e76c44489","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.374Z","lastModified":"2026-12-20T06:34:39.374Z","location":"http://127.0.0.1:38319/scim/v2/Groups/a412d22c-c7e2-467d-aa86-af8e76c44489"},"displayName":"sp5mcwxynn608-one"}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups/a412d22c-c7e2-467d-aa86-af8e76c44489
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a412d22c-c7e2-467d-aa86-af8e76c44489","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.374Z","lastModified":"2026-12-20T06:34:39.454Z","location":"http://127.0.0.1:38319/scim/v2/Groups/a412d22c-c7e2-467d-aa86-af8e76c44489"},"displayName":"sp5mcwxynn608-new"}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxynn608-new%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a412d22c-c7e2-467d-aa86-af8e76c44489","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.374Z","lastModified":"2026-12-20T06:34:39.454Z","location":"http://127.0.0.1:38319/scim/v2/Groups/a412d22c-c7e2-467d-aa86-af8e76c44489"},"displayName":"sp5mcwxynn608-new"}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxynn608-one%22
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e567950e-51eb-4fe6-a4af-6df1a4f72646","externalId":"sp5mcwxvoy0y3-one-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.378Z","lastModified":"2026-12-20T06:34:39.378Z","location":"http://127.0.0.1:38319/scim/v2/Users/e567950e-51eb-4fe6-a4af-6df1a4f72646"},"userName":"sp5mcwxvoy0y3-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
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
    url: http://127.0.0.1:38319/scim/v2/Users/e567950e-51eb-4fe6-a4af-6df1a4f72646
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e567950e-51eb-4fe6-a4af-6df1a4f72646","externalId":"sp5mcwxvoy0y3-one-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.378Z","lastModified":"2026-12-20T06:34:39.378Z","location":"http://127.0.0.1:38319/scim/v2/Users/e567950e-51eb-4fe6-a4af-6df1a4f72646"},"userName":"sp5mcwxvoy0y3-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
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
    url: http://127.0.0.1:38319/scim/v2/Users/e567950e-51eb-4fe6-a4af-6df1a4f72646
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e567950e-51eb-4fe6-a4af-6df1a4f72646","externalId":"sp5mcwxvoy0y3-one-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.378Z","lastModified":"2026-12-20T06:34:39.456Z","location":"http://127.0.0.1:38319/scim/v2/Users/e567950e-51eb-4fe6-a4af-6df1a4f72646"},"userName":"sp5mcwxvoy0y3-new@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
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
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxvoy0y3-new%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e567950e-51eb-4fe6-a4af-6df1a4f72646","externalId":"sp5mcwxvoy0y3-one-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.378Z","lastModified":"2026-12-20T06:34:39.456Z","location":"http://127.0.0.1:38319/scim/v2/Users/e567950e-51eb-4fe6-a4af-6df1a4f72646"},"userName":"sp5mcwxvoy0y3-new@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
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
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxvoy0y3-one%40example.com%22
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"250a5926-759b-4e0b-923d-44318153d107","externalId":"sp5mcwxjcdeql-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.034Z","lastModified":"2026-12-20T06:34:40.034Z","location":"http://127.0.0.1:38319/scim/v2/Users/250a5926-759b-4e0b-923d-44318153d107"},"userName":"sp5mcwxjcdeql-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"952ce583-b457-4a9f-bbf5-6ab2f63a88d2","externalId":"sp5mcwxjcdeql-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.056Z","lastModified":"2026-12-20T06:34:40.056Z","location":"http://127.0.0.1:38319/scim/v2/Users/952ce583-b457-4a9f-bbf5-6ab2f63a88d2"},"userName":"sp5mcwxjcdeql-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxjcdeql-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"250a5926-759b-4e0b-923d-44318153d107","externalId":"sp5mcwxjcdeql-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.034Z","lastModified":"2026-12-20T06:34:40.034Z","location":"http://127.0.0.1:38319/scim/v2/Users/250a5926-759b-4e0b-923d-44318153d107"},"userName":"sp5mcwxjcdeql-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxjcdeql-ben%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"952ce583-b457-4a9f-bbf5-6ab2f63a88d2","externalId":"sp5mcwxjcdeql-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.056Z","lastModified":"2026-12-20T06:34:40.056Z","location":"http://127.0.0.1:38319/scim/v2/Users/952ce583-b457-4a9f-bbf5-6ab2f63a88d2"},"userName":"sp5mcwxjcdeql-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9620b1c5-a455-46f8-9472-b4630e5a6f18","externalId":"sp5mcwxotby6p-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.147Z","lastModified":"2026-12-20T06:34:44.147Z","location":"http://127.0.0.1:38319/scim/v2/Users/9620b1c5-a455-46f8-9472-b4630e5a6f18"},"userName":"sp5mcwxotby6p-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22SP5MCWXOTBY6P-ADA%40EXAMPLE.COM%22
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b6e402d7-b8d1-438e-93f9-4253064372b5","externalId":"sp5mcwx7kiual-AdaQuill-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.525Z","lastModified":"2026-12-20T06:34:40.525Z","location":"http://127.0.0.1:38319/scim/v2/Users/b6e402d7-b8d1-438e-93f9-4253064372b5"},"userName":"sp5mcwx7kiual-AdaQuill@example.com","name":{"familyName":"Quill","givenName":"AdaQuill"},"displayName":"AdaQuill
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
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx7kiual-AdaQuill%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b6e402d7-b8d1-438e-93f9-4253064372b5","externalId":"sp5mcwx7kiual-AdaQuill-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.525Z","lastModified":"2026-12-20T06:34:40.525Z","location":"http://127.0.0.1:38319/scim/v2/Users/b6e402d7-b8d1-438e-93f9-4253064372b5"},"userName":"sp5mcwx7kiual-AdaQuill@example.com","name":{"familyName":"Quill","givenName":"AdaQuill"},"displayName":"AdaQuill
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
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx7kiual-adaquill%40example.com%22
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9ae3ab3b-0d84-474a-8c9e-b9695cf810ac","externalId":"sp5mcwx59l59b-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.561Z","lastModified":"2026-12-20T06:34:39.561Z","location":"http://127.0.0.1:38319/scim/v2/Users/9ae3ab3b-0d84-474a-8c9e-b9695cf810ac"},"userName":"sp5mcwx59l59b-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b3716062-2631-41e9-bd19-98c26d9b0e02","externalId":"sp5mcwx59l59b-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.591Z","lastModified":"2026-12-20T06:34:39.591Z","location":"http://127.0.0.1:38319/scim/v2/Users/b3716062-2631-41e9-bd19-98c26d9b0e02"},"userName":"sp5mcwx59l59b-ben-sp5mcwx59l59b-ada@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38319/scim/v2/Users/b3716062-2631-41e9-bd19-98c26d9b0e02
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b3716062-2631-41e9-bd19-98c26d9b0e02","externalId":"sp5mcwx59l59b-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.591Z","lastModified":"2026-12-20T06:34:39.591Z","location":"http://127.0.0.1:38319/scim/v2/Users/b3716062-2631-41e9-bd19-98c26d9b0e02"},"userName":"sp5mcwx59l59b-ben-sp5mcwx59l59b-ada@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx59l59b-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9ae3ab3b-0d84-474a-8c9e-b9695cf810ac","externalId":"sp5mcwx59l59b-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.561Z","lastModified":"2026-12-20T06:34:39.561Z","location":"http://127.0.0.1:38319/scim/v2/Users/9ae3ab3b-0d84-474a-8c9e-b9695cf810ac"},"userName":"sp5mcwx59l59b-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx59l59b-ben%22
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"77c187a5-6ed2-4f8c-86b1-6efc3c3abbb4","externalId":"sp5mcwxehz6fo-other-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.622Z","lastModified":"2026-12-20T06:34:41.622Z","location":"http://127.0.0.1:38319/scim/v2/Users/77c187a5-6ed2-4f8c-86b1-6efc3c3abbb4"},"userName":"sp5mcwxehz6fo-other@example.com","name":{"familyName":"Quill","givenName":"Other"},"displayName":"Other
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2c224488-383f-4dc0-b366-e0a8fdc87f7a","externalId":"sp5mcwxehz6fo-Ext-1","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.639Z","lastModified":"2026-12-20T06:34:41.639Z","location":"http://127.0.0.1:38319/scim/v2/Users/2c224488-383f-4dc0-b366-e0a8fdc87f7a"},"userName":"sp5mcwxehz6fo-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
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
    url: http://127.0.0.1:38319/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxehz6fo-Ext-1%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2c224488-383f-4dc0-b366-e0a8fdc87f7a","externalId":"sp5mcwxehz6fo-Ext-1","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.639Z","lastModified":"2026-12-20T06:34:41.639Z","location":"http://127.0.0.1:38319/scim/v2/Users/2c224488-383f-4dc0-b366-e0a8fdc87f7a"},"userName":"sp5mcwxehz6fo-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d2b01a22-f0df-4c65-bec9-8fcdfb2af5d8","externalId":"sp5mcwxattcwa-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.146Z","lastModified":"2026-12-20T06:34:44.146Z","location":"http://127.0.0.1:38319/scim/v2/Users/d2b01a22-f0df-4c65-bec9-8fcdfb2af5d8"},"userName":"sp5mcwxattcwa-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users?filter=externalId%20eq%20%22SP5MCWXATTCWA-ADA-EXT%22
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
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a18bc038-ed94-4367-bd02-7063af7b6be0","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.623Z","lastModified":"2026-12-20T06:34:41.623Z","location":"http://127.0.0.1:38319/scim/v2/Groups/a18bc038-ed94-4367-bd02-7063af7b6be0"},"displayName":"sp5mcwxfp53am-other"}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"561806f8-8fe6-48d6-a33d-da8a338bc079","externalId":"sp5mcwxfp53am-Ext-1","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.640Z","lastModified":"2026-12-20T06:34:41.640Z","location":"http://127.0.0.1:38319/scim/v2/Groups/561806f8-8fe6-48d6-a33d-da8a338bc079"},"displayName":"sp5mcwxfp53am-one"}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups?filter=externalId%20eq%20%22sp5mcwxfp53am-Ext-1%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"561806f8-8fe6-48d6-a33d-da8a338bc079","externalId":"sp5mcwxfp53am-Ext-1","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.640Z","lastModified":"2026-12-20T06:34:41.640Z","location":"http://127.0.0.1:38319/scim/v2/Groups/561806f8-8fe6-48d6-a33d-da8a338bc079"},"displayName":"sp5mcwxfp53am-one"}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4c70c9e5-12d4-4522-8079-ba36111590b9","meta":{"resourceType":"Group","created":"2026-12-20T06:34:44.109Z","lastModified":"2026-12-20T06:34:44.109Z","location":"http://127.0.0.1:38319/scim/v2/Groups/4c70c9e5-12d4-4522-8079-ba36111590b9"},"displayName":"sp5mcwx5fr7ad-one"}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b75b3ae0-5b69-45f5-a1bd-a90c3069bf87","meta":{"resourceType":"Group","created":"2026-12-20T06:34:44.137Z","lastModified":"2026-12-20T06:34:44.137Z","location":"http://127.0.0.1:38319/scim/v2/Groups/b75b3ae0-5b69-45f5-a1bd-a90c3069bf87"},"displayName":"sp5mcwx5fr7ad-other"}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups?filter=id%20eq%20%224c70c9e5-12d4-4522-8079-ba36111590b9%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4c70c9e5-12d4-4522-8079-ba36111590b9","meta":{"resourceType":"Group","created":"2026-12-20T06:34:44.109Z","lastModified":"2026-12-20T06:34:44.109Z","location":"http://127.0.0.1:38319/scim/v2/Groups/4c70c9e5-12d4-4522-8079-ba36111590b9"},"displayName":"sp5mcwx5fr7ad-one"}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"5e070638-27d2-4570-8d67-d7a4d217259b","meta":{"resourceType":"Group","created":"2026-12-20T06:34:44.117Z","lastModified":"2026-12-20T06:34:44.117Z","location":"http://127.0.0.1:38319/scim/v2/Groups/5e070638-27d2-4570-8d67-d7a4d217259b"},"displayName":"sp5mcwxs19uvn-one"}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9712116e-f6d5-4cdb-bcf9-cbbf1f8d9beb","meta":{"resourceType":"Group","created":"2026-12-20T06:34:44.141Z","lastModified":"2026-12-20T06:34:44.141Z","location":"http://127.0.0.1:38319/scim/v2/Groups/9712116e-f6d5-4cdb-bcf9-cbbf1f8d9beb"},"displayName":"sp5mcwxs19uvn-other"}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxs19uvn-one%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"5e070638-27d2-4570-8d67-d7a4d217259b","meta":{"resourceType":"Group","created":"2026-12-20T06:34:44.117Z","lastModified":"2026-12-20T06:34:44.117Z","location":"http://127.0.0.1:38319/scim/v2/Groups/5e070638-27d2-4570-8d67-d7a4d217259b"},"displayName":"sp5mcwxs19uvn-one"}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"eadf3f61-4646-4b33-8c5a-8cf73fd0d5fb","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.530Z","lastModified":"2026-12-20T06:34:40.530Z","location":"http://127.0.0.1:38319/scim/v2/Groups/eadf3f61-4646-4b33-8c5a-8cf73fd0d5fb"},"displayName":"sp5mcwx62i2jt-Ops"}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups?filter=displayName%20eq%20%22SP5MCWX62I2JT-OPS%22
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a9a761ce-8a50-41cb-8e8e-41522b6b0276","externalId":"sp5mcwxyjm6te-one-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.108Z","lastModified":"2026-12-20T06:34:44.108Z","location":"http://127.0.0.1:38319/scim/v2/Users/a9a761ce-8a50-41cb-8e8e-41522b6b0276"},"userName":"sp5mcwxyjm6te-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8b1ce7c3-3292-427d-9bd3-513b020a3b43","externalId":"sp5mcwxyjm6te-other-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.136Z","lastModified":"2026-12-20T06:34:44.136Z","location":"http://127.0.0.1:38319/scim/v2/Users/8b1ce7c3-3292-427d-9bd3-513b020a3b43"},"userName":"sp5mcwxyjm6te-other@example.com","name":{"familyName":"Quill","givenName":"Other"},"displayName":"Other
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
    url: http://127.0.0.1:38319/scim/v2/Users?filter=id%20eq%20%22a9a761ce-8a50-41cb-8e8e-41522b6b0276%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a9a761ce-8a50-41cb-8e8e-41522b6b0276","externalId":"sp5mcwxyjm6te-one-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.108Z","lastModified":"2026-12-20T06:34:44.108Z","location":"http://127.0.0.1:38319/scim/v2/Users/a9a761ce-8a50-41cb-8e8e-41522b6b0276"},"userName":"sp5mcwxyjm6te-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ffbda0e4-5f19-4e1a-bc22-d5e852b6e155","externalId":"sp5mcwxn85vy2-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.148Z","lastModified":"2026-12-20T06:34:44.148Z","location":"http://127.0.0.1:38319/scim/v2/Users/ffbda0e4-5f19-4e1a-bc22-d5e852b6e155"},"userName":"sp5mcwxn85vy2-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/ffbda0e4-5f19-4e1a-bc22-d5e852b6e155
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ffbda0e4-5f19-4e1a-bc22-d5e852b6e155","externalId":"sp5mcwxn85vy2-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.148Z","lastModified":"2026-12-20T06:34:44.148Z","location":"http://127.0.0.1:38319/scim/v2/Users/ffbda0e4-5f19-4e1a-bc22-d5e852b6e155"},"userName":"sp5mcwxn85vy2-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxn85vy2-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ffbda0e4-5f19-4e1a-bc22-d5e852b6e155","externalId":"sp5mcwxn85vy2-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.148Z","lastModified":"2026-12-20T06:34:44.148Z","location":"http://127.0.0.1:38319/scim/v2/Users/ffbda0e4-5f19-4e1a-bc22-d5e852b6e155"},"userName":"sp5mcwxn85vy2-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"15f38f78-a91b-46bb-81d8-cad4031502df","externalId":"sp5mcwxl5y0gc-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.037Z","lastModified":"2026-12-20T06:34:40.037Z","location":"http://127.0.0.1:38319/scim/v2/Users/15f38f78-a91b-46bb-81d8-cad4031502df"},"userName":"sp5mcwxl5y0gc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxl5y0gc-nobody%40example.com%22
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
    url: http://127.0.0.1:38319/scim/v2/Users?filter=USERNAME%20eq%20%22sp5mcwxl5y0gc-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"15f38f78-a91b-46bb-81d8-cad4031502df","externalId":"sp5mcwxl5y0gc-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.037Z","lastModified":"2026-12-20T06:34:40.037Z","location":"http://127.0.0.1:38319/scim/v2/Users/15f38f78-a91b-46bb-81d8-cad4031502df"},"userName":"sp5mcwxl5y0gc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users?filter=USERNAME%20eq%20%22sp5mcwxl5y0gc-nobody%40example.com%22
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cb26fd42-3ce2-4dec-ad31-efef77af92f3","externalId":"sp5mcwxrrbpn2-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.035Z","lastModified":"2026-12-20T06:34:40.035Z","location":"http://127.0.0.1:38319/scim/v2/Users/cb26fd42-3ce2-4dec-ad31-efef77af92f3"},"userName":"sp5mcwxrrbpn2-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxrrbpn2-nobody%40example.com%22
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
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20EQ%20%22sp5mcwxrrbpn2-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cb26fd42-3ce2-4dec-ad31-efef77af92f3","externalId":"sp5mcwxrrbpn2-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.035Z","lastModified":"2026-12-20T06:34:40.035Z","location":"http://127.0.0.1:38319/scim/v2/Users/cb26fd42-3ce2-4dec-ad31-efef77af92f3"},"userName":"sp5mcwxrrbpn2-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20EQ%20%22sp5mcwxrrbpn2-nobody%40example.com%22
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1a9d77a5-1d34-491d-8045-269b96594706","externalId":"sp5mcwxeaeit4-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.626Z","lastModified":"2026-12-20T06:34:41.626Z","location":"http://127.0.0.1:38319/scim/v2/Users/1a9d77a5-1d34-491d-8045-269b96594706"},"userName":"sp5mcwxeaeit4-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users?filter=noSuchAttribute%20eq%20%22sp5mcwxeaeit4%22&count=2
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

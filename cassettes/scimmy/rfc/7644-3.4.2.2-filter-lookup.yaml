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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1d24e8db-79b3-498f-99bc-9e1b8ab89f0a","meta":{"resourceType":"Group","created":"2026-12-24T19:52:39.442Z","lastModified":"2026-12-24T19:52:39.442Z","location":"http://127.0.0.1:38545/scim/v2/Groups/1d24e8db-79b3-498f-99bc-9e1b8ab89f0a"},"displayName":"sp5mcwxynn608-one"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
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
    url: http://127.0.0.1:38545/scim/v2/Groups/1d24e8db-79b3-498f-99bc-9e1b8ab89f0a
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1d24e8db-79b3-498f-99bc-9e1b8ab89f0a","meta":{"resourceType":"Group","created":"2026-12-24T19:52:39.442Z","lastModified":"2026-12-24T19:52:39.461Z","location":"http://127.0.0.1:38545/scim/v2/Groups/1d24e8db-79b3-498f-99bc-9e1b8ab89f0a"},"displayName":"sp5mcwxynn608-new"}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxynn608-new%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1d24e8db-79b3-498f-99bc-9e1b8ab89f0a","meta":{"resourceType":"Group","created":"2026-12-24T19:52:39.442Z","lastModified":"2026-12-24T19:52:39.461Z","location":"http://127.0.0.1:38545/scim/v2/Groups/1d24e8db-79b3-498f-99bc-9e1b8ab89f0a"},"displayName":"sp5mcwxynn608-new"}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxynn608-one%22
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
    body: '{"active":true,"displayName":"One Quill sp5mcwxvoy0y3","emails":[{"primary":true,"type":"work","value":"sp5mcwxvoy0y3-one.mail@example.com"}],"externalId":"sp5mcwxvoy0y3-one-ext","name":{"familyName":"Quill","givenName":"One"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxvoy0y3-one@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fd73fedb-c9f8-405a-8203-ae52d1af35d5","externalId":"sp5mcwxvoy0y3-one-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:39.392Z","lastModified":"2026-12-24T19:52:39.392Z","location":"http://127.0.0.1:38545/scim/v2/Users/fd73fedb-c9f8-405a-8203-ae52d1af35d5"},"userName":"sp5mcwxvoy0y3-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
      Quill sp5mcwxvoy0y3","active":true,"emails":[{"value":"sp5mcwxvoy0y3-one.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"One Quill sp5mcwxvoy0y3","emails":[{"primary":true,"type":"work","value":"sp5mcwxvoy0y3-one.mail@example.com"}],"externalId":"sp5mcwxvoy0y3-one-ext","name":{"familyName":"Quill","givenName":"One"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxvoy0y3-new@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users/fd73fedb-c9f8-405a-8203-ae52d1af35d5
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fd73fedb-c9f8-405a-8203-ae52d1af35d5","externalId":"sp5mcwxvoy0y3-one-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:39.392Z","lastModified":"2026-12-24T19:52:39.408Z","location":"http://127.0.0.1:38545/scim/v2/Users/fd73fedb-c9f8-405a-8203-ae52d1af35d5"},"userName":"sp5mcwxvoy0y3-new@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
      Quill sp5mcwxvoy0y3","active":true,"emails":[{"value":"sp5mcwxvoy0y3-one.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxvoy0y3-new%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fd73fedb-c9f8-405a-8203-ae52d1af35d5","externalId":"sp5mcwxvoy0y3-one-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:39.392Z","lastModified":"2026-12-24T19:52:39.408Z","location":"http://127.0.0.1:38545/scim/v2/Users/fd73fedb-c9f8-405a-8203-ae52d1af35d5"},"userName":"sp5mcwxvoy0y3-new@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
      Quill sp5mcwxvoy0y3","active":true,"emails":[{"value":"sp5mcwxvoy0y3-one.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxvoy0y3-one%40example.com%22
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxjcdeql","emails":[{"primary":true,"type":"work","value":"sp5mcwxjcdeql-ada.mail@example.com"}],"externalId":"sp5mcwxjcdeql-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjcdeql-ada@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8256d904-2deb-4028-aa50-27cd92b57465","externalId":"sp5mcwxjcdeql-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.269Z","lastModified":"2026-12-24T19:52:40.269Z","location":"http://127.0.0.1:38545/scim/v2/Users/8256d904-2deb-4028-aa50-27cd92b57465"},"userName":"sp5mcwxjcdeql-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjcdeql","active":true,"emails":[{"value":"sp5mcwxjcdeql-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxjcdeql","emails":[{"primary":true,"type":"work","value":"sp5mcwxjcdeql-ben.mail@example.com"}],"externalId":"sp5mcwxjcdeql-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjcdeql-ben@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6369221c-74b1-4bd5-b70e-78c4c82e47dc","externalId":"sp5mcwxjcdeql-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.287Z","lastModified":"2026-12-24T19:52:40.287Z","location":"http://127.0.0.1:38545/scim/v2/Users/6369221c-74b1-4bd5-b70e-78c4c82e47dc"},"userName":"sp5mcwxjcdeql-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxjcdeql","active":true,"emails":[{"value":"sp5mcwxjcdeql-ben.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxjcdeql-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8256d904-2deb-4028-aa50-27cd92b57465","externalId":"sp5mcwxjcdeql-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.269Z","lastModified":"2026-12-24T19:52:40.269Z","location":"http://127.0.0.1:38545/scim/v2/Users/8256d904-2deb-4028-aa50-27cd92b57465"},"userName":"sp5mcwxjcdeql-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjcdeql","active":true,"emails":[{"value":"sp5mcwxjcdeql-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxjcdeql-ben%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6369221c-74b1-4bd5-b70e-78c4c82e47dc","externalId":"sp5mcwxjcdeql-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.287Z","lastModified":"2026-12-24T19:52:40.287Z","location":"http://127.0.0.1:38545/scim/v2/Users/6369221c-74b1-4bd5-b70e-78c4c82e47dc"},"userName":"sp5mcwxjcdeql-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxjcdeql","active":true,"emails":[{"value":"sp5mcwxjcdeql-ben.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxotby6p","emails":[{"primary":true,"type":"work","value":"sp5mcwxotby6p-ada.mail@example.com"}],"externalId":"sp5mcwxotby6p-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxotby6p-ada@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"52602b84-fdce-461d-bae3-895bc3ab3020","externalId":"sp5mcwxotby6p-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:48.549Z","lastModified":"2026-12-24T19:52:48.549Z","location":"http://127.0.0.1:38545/scim/v2/Users/52602b84-fdce-461d-bae3-895bc3ab3020"},"userName":"sp5mcwxotby6p-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxotby6p","active":true,"emails":[{"value":"sp5mcwxotby6p-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22SP5MCWXOTBY6P-ADA%40EXAMPLE.COM%22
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
      - rfc.filter.eq-ignores-case
    url: http://127.0.0.1:38545/scim/v2/Users/52602b84-fdce-461d-bae3-895bc3ab3020
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"52602b84-fdce-461d-bae3-895bc3ab3020","externalId":"sp5mcwxotby6p-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:48.549Z","lastModified":"2026-12-24T19:52:48.549Z","location":"http://127.0.0.1:38545/scim/v2/Users/52602b84-fdce-461d-bae3-895bc3ab3020"},"userName":"sp5mcwxotby6p-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxotby6p","active":true,"emails":[{"value":"sp5mcwxotby6p-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"AdaQuill Quill sp5mcwx7kiual","emails":[{"primary":true,"type":"work","value":"sp5mcwx7kiual-AdaQuill.mail@example.com"}],"externalId":"sp5mcwx7kiual-AdaQuill-ext","name":{"familyName":"Quill","givenName":"AdaQuill"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7kiual-AdaQuill@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9bc933fe-df68-42eb-816f-94e8d9663325","externalId":"sp5mcwx7kiual-AdaQuill-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:46.995Z","lastModified":"2026-12-24T19:52:46.995Z","location":"http://127.0.0.1:38545/scim/v2/Users/9bc933fe-df68-42eb-816f-94e8d9663325"},"userName":"sp5mcwx7kiual-AdaQuill@example.com","name":{"familyName":"Quill","givenName":"AdaQuill"},"displayName":"AdaQuill
      Quill sp5mcwx7kiual","active":true,"emails":[{"value":"sp5mcwx7kiual-AdaQuill.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx7kiual-AdaQuill%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9bc933fe-df68-42eb-816f-94e8d9663325","externalId":"sp5mcwx7kiual-AdaQuill-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:46.995Z","lastModified":"2026-12-24T19:52:46.995Z","location":"http://127.0.0.1:38545/scim/v2/Users/9bc933fe-df68-42eb-816f-94e8d9663325"},"userName":"sp5mcwx7kiual-AdaQuill@example.com","name":{"familyName":"Quill","givenName":"AdaQuill"},"displayName":"AdaQuill
      Quill sp5mcwx7kiual","active":true,"emails":[{"value":"sp5mcwx7kiual-AdaQuill.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx7kiual-adaquill%40example.com%22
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
      - rfc.filter.eq-ignores-stored-case
    url: http://127.0.0.1:38545/scim/v2/Users/9bc933fe-df68-42eb-816f-94e8d9663325
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9bc933fe-df68-42eb-816f-94e8d9663325","externalId":"sp5mcwx7kiual-AdaQuill-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:46.995Z","lastModified":"2026-12-24T19:52:46.995Z","location":"http://127.0.0.1:38545/scim/v2/Users/9bc933fe-df68-42eb-816f-94e8d9663325"},"userName":"sp5mcwx7kiual-AdaQuill@example.com","name":{"familyName":"Quill","givenName":"AdaQuill"},"displayName":"AdaQuill
      Quill sp5mcwx7kiual","active":true,"emails":[{"value":"sp5mcwx7kiual-AdaQuill.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx59l59b","emails":[{"primary":true,"type":"work","value":"sp5mcwx59l59b-ada.mail@example.com"}],"externalId":"sp5mcwx59l59b-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx59l59b-ada@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"324b908b-2fcd-4cd9-81fd-07be81592fcc","externalId":"sp5mcwx59l59b-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:39.639Z","lastModified":"2026-12-24T19:52:39.639Z","location":"http://127.0.0.1:38545/scim/v2/Users/324b908b-2fcd-4cd9-81fd-07be81592fcc"},"userName":"sp5mcwx59l59b-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx59l59b","active":true,"emails":[{"value":"sp5mcwx59l59b-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx59l59b","emails":[{"primary":true,"type":"work","value":"sp5mcwx59l59b-ben.mail@example.com"}],"externalId":"sp5mcwx59l59b-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx59l59b-ben-sp5mcwx59l59b-ada@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6d7cab5b-69e9-4cc8-88a2-a4103254d44a","externalId":"sp5mcwx59l59b-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:39.647Z","lastModified":"2026-12-24T19:52:39.647Z","location":"http://127.0.0.1:38545/scim/v2/Users/6d7cab5b-69e9-4cc8-88a2-a4103254d44a"},"userName":"sp5mcwx59l59b-ben-sp5mcwx59l59b-ada@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx59l59b","active":true,"emails":[{"value":"sp5mcwx59l59b-ben.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users/6d7cab5b-69e9-4cc8-88a2-a4103254d44a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6d7cab5b-69e9-4cc8-88a2-a4103254d44a","externalId":"sp5mcwx59l59b-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:39.647Z","lastModified":"2026-12-24T19:52:39.647Z","location":"http://127.0.0.1:38545/scim/v2/Users/6d7cab5b-69e9-4cc8-88a2-a4103254d44a"},"userName":"sp5mcwx59l59b-ben-sp5mcwx59l59b-ada@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx59l59b","active":true,"emails":[{"value":"sp5mcwx59l59b-ben.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx59l59b-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"324b908b-2fcd-4cd9-81fd-07be81592fcc","externalId":"sp5mcwx59l59b-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:39.639Z","lastModified":"2026-12-24T19:52:39.639Z","location":"http://127.0.0.1:38545/scim/v2/Users/324b908b-2fcd-4cd9-81fd-07be81592fcc"},"userName":"sp5mcwx59l59b-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx59l59b","active":true,"emails":[{"value":"sp5mcwx59l59b-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx59l59b-ben%22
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
    body: '{"active":true,"displayName":"Other Quill sp5mcwxehz6fo","emails":[{"primary":true,"type":"work","value":"sp5mcwxehz6fo-other.mail@example.com"}],"externalId":"sp5mcwxehz6fo-other-ext","name":{"familyName":"Quill","givenName":"Other"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxehz6fo-other@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"180e483a-9c18-486a-b68c-afe84eccc9af","externalId":"sp5mcwxehz6fo-other-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:41.633Z","lastModified":"2026-12-24T19:52:41.633Z","location":"http://127.0.0.1:38545/scim/v2/Users/180e483a-9c18-486a-b68c-afe84eccc9af"},"userName":"sp5mcwxehz6fo-other@example.com","name":{"familyName":"Quill","givenName":"Other"},"displayName":"Other
      Quill sp5mcwxehz6fo","active":true,"emails":[{"value":"sp5mcwxehz6fo-other.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"One Quill sp5mcwxehz6fo","emails":[{"primary":true,"type":"work","value":"sp5mcwxehz6fo-one.mail@example.com"}],"externalId":"sp5mcwxehz6fo-Ext-1","name":{"familyName":"Quill","givenName":"One"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxehz6fo-one@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a10290d2-e2f0-4951-a9ab-1238753a3353","externalId":"sp5mcwxehz6fo-Ext-1","meta":{"resourceType":"User","created":"2026-12-24T19:52:41.641Z","lastModified":"2026-12-24T19:52:41.641Z","location":"http://127.0.0.1:38545/scim/v2/Users/a10290d2-e2f0-4951-a9ab-1238753a3353"},"userName":"sp5mcwxehz6fo-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
      Quill sp5mcwxehz6fo","active":true,"emails":[{"value":"sp5mcwxehz6fo-one.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxehz6fo-Ext-1%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a10290d2-e2f0-4951-a9ab-1238753a3353","externalId":"sp5mcwxehz6fo-Ext-1","meta":{"resourceType":"User","created":"2026-12-24T19:52:41.641Z","lastModified":"2026-12-24T19:52:41.641Z","location":"http://127.0.0.1:38545/scim/v2/Users/a10290d2-e2f0-4951-a9ab-1238753a3353"},"userName":"sp5mcwxehz6fo-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
      Quill sp5mcwxehz6fo","active":true,"emails":[{"value":"sp5mcwxehz6fo-one.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxattcwa","emails":[{"primary":true,"type":"work","value":"sp5mcwxattcwa-ada.mail@example.com"}],"externalId":"sp5mcwxattcwa-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxattcwa-ada@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4bc0de83-04c6-46b3-8a57-98bc5fdc8522","externalId":"sp5mcwxattcwa-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:53.396Z","lastModified":"2026-12-24T19:52:53.396Z","location":"http://127.0.0.1:38545/scim/v2/Users/4bc0de83-04c6-46b3-8a57-98bc5fdc8522"},"userName":"sp5mcwxattcwa-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxattcwa","active":true,"emails":[{"value":"sp5mcwxattcwa-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxattcwa-ada-ext%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4bc0de83-04c6-46b3-8a57-98bc5fdc8522","externalId":"sp5mcwxattcwa-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:53.396Z","lastModified":"2026-12-24T19:52:53.396Z","location":"http://127.0.0.1:38545/scim/v2/Users/4bc0de83-04c6-46b3-8a57-98bc5fdc8522"},"userName":"sp5mcwxattcwa-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxattcwa","active":true,"emails":[{"value":"sp5mcwxattcwa-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.filter.external-id-heeds-case
    url: http://127.0.0.1:38545/scim/v2/Users?filter=externalId%20eq%20%22SP5MCWXATTCWA-ADA-EXT%22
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e6f66514-7747-437d-824e-6cb6646fef7b","meta":{"resourceType":"Group","created":"2026-12-24T19:52:41.667Z","lastModified":"2026-12-24T19:52:41.667Z","location":"http://127.0.0.1:38545/scim/v2/Groups/e6f66514-7747-437d-824e-6cb6646fef7b"},"displayName":"sp5mcwxfp53am-other"}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0ac46256-4d91-4e16-8cd6-f5d07495b8ee","externalId":"sp5mcwxfp53am-Ext-1","meta":{"resourceType":"Group","created":"2026-12-24T19:52:41.676Z","lastModified":"2026-12-24T19:52:41.676Z","location":"http://127.0.0.1:38545/scim/v2/Groups/0ac46256-4d91-4e16-8cd6-f5d07495b8ee"},"displayName":"sp5mcwxfp53am-one"}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups?filter=externalId%20eq%20%22sp5mcwxfp53am-Ext-1%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0ac46256-4d91-4e16-8cd6-f5d07495b8ee","externalId":"sp5mcwxfp53am-Ext-1","meta":{"resourceType":"Group","created":"2026-12-24T19:52:41.676Z","lastModified":"2026-12-24T19:52:41.676Z","location":"http://127.0.0.1:38545/scim/v2/Groups/0ac46256-4d91-4e16-8cd6-f5d07495b8ee"},"displayName":"sp5mcwxfp53am-one"}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"517d2831-3042-4cb1-8fca-1e560702d515","meta":{"resourceType":"Group","created":"2026-12-24T19:52:48.614Z","lastModified":"2026-12-24T19:52:48.614Z","location":"http://127.0.0.1:38545/scim/v2/Groups/517d2831-3042-4cb1-8fca-1e560702d515"},"displayName":"sp5mcwx5fr7ad-one"}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"76a9de68-71af-49b4-8fbc-6ad9ccaa8ad5","meta":{"resourceType":"Group","created":"2026-12-24T19:52:48.627Z","lastModified":"2026-12-24T19:52:48.627Z","location":"http://127.0.0.1:38545/scim/v2/Groups/76a9de68-71af-49b4-8fbc-6ad9ccaa8ad5"},"displayName":"sp5mcwx5fr7ad-other"}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups?filter=id%20eq%20%22517d2831-3042-4cb1-8fca-1e560702d515%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"517d2831-3042-4cb1-8fca-1e560702d515","meta":{"resourceType":"Group","created":"2026-12-24T19:52:48.614Z","lastModified":"2026-12-24T19:52:48.614Z","location":"http://127.0.0.1:38545/scim/v2/Groups/517d2831-3042-4cb1-8fca-1e560702d515"},"displayName":"sp5mcwx5fr7ad-one"}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a972fe82-e507-46cc-aec6-b8cd4a7c2700","meta":{"resourceType":"Group","created":"2026-12-24T19:52:48.680Z","lastModified":"2026-12-24T19:52:48.680Z","location":"http://127.0.0.1:38545/scim/v2/Groups/a972fe82-e507-46cc-aec6-b8cd4a7c2700"},"displayName":"sp5mcwxs19uvn-one"}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d75c1845-b2ed-4533-ae88-4e9dd998365a","meta":{"resourceType":"Group","created":"2026-12-24T19:52:48.686Z","lastModified":"2026-12-24T19:52:48.686Z","location":"http://127.0.0.1:38545/scim/v2/Groups/d75c1845-b2ed-4533-ae88-4e9dd998365a"},"displayName":"sp5mcwxs19uvn-other"}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxs19uvn-one%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a972fe82-e507-46cc-aec6-b8cd4a7c2700","meta":{"resourceType":"Group","created":"2026-12-24T19:52:48.680Z","lastModified":"2026-12-24T19:52:48.680Z","location":"http://127.0.0.1:38545/scim/v2/Groups/a972fe82-e507-46cc-aec6-b8cd4a7c2700"},"displayName":"sp5mcwxs19uvn-one"}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2b56a105-023b-4a1b-8e98-0fa96cf1dcfe","meta":{"resourceType":"Group","created":"2026-12-24T19:52:47.020Z","lastModified":"2026-12-24T19:52:47.020Z","location":"http://127.0.0.1:38545/scim/v2/Groups/2b56a105-023b-4a1b-8e98-0fa96cf1dcfe"},"displayName":"sp5mcwx62i2jt-Ops"}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups?filter=displayName%20eq%20%22SP5MCWX62I2JT-OPS%22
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
      - rfc.filter.group-name-ignores-case
    url: http://127.0.0.1:38545/scim/v2/Groups/2b56a105-023b-4a1b-8e98-0fa96cf1dcfe
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2b56a105-023b-4a1b-8e98-0fa96cf1dcfe","meta":{"resourceType":"Group","created":"2026-12-24T19:52:47.020Z","lastModified":"2026-12-24T19:52:47.020Z","location":"http://127.0.0.1:38545/scim/v2/Groups/2b56a105-023b-4a1b-8e98-0fa96cf1dcfe"},"displayName":"sp5mcwx62i2jt-Ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"One Quill sp5mcwxyjm6te","emails":[{"primary":true,"type":"work","value":"sp5mcwxyjm6te-one.mail@example.com"}],"externalId":"sp5mcwxyjm6te-one-ext","name":{"familyName":"Quill","givenName":"One"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyjm6te-one@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a47950c3-0707-4d3a-ba98-6137cabcbe80","externalId":"sp5mcwxyjm6te-one-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:48.568Z","lastModified":"2026-12-24T19:52:48.568Z","location":"http://127.0.0.1:38545/scim/v2/Users/a47950c3-0707-4d3a-ba98-6137cabcbe80"},"userName":"sp5mcwxyjm6te-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
      Quill sp5mcwxyjm6te","active":true,"emails":[{"value":"sp5mcwxyjm6te-one.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Other Quill sp5mcwxyjm6te","emails":[{"primary":true,"type":"work","value":"sp5mcwxyjm6te-other.mail@example.com"}],"externalId":"sp5mcwxyjm6te-other-ext","name":{"familyName":"Quill","givenName":"Other"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyjm6te-other@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1b9d9479-1661-4e82-9f18-989e15f4aa9a","externalId":"sp5mcwxyjm6te-other-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:48.572Z","lastModified":"2026-12-24T19:52:48.572Z","location":"http://127.0.0.1:38545/scim/v2/Users/1b9d9479-1661-4e82-9f18-989e15f4aa9a"},"userName":"sp5mcwxyjm6te-other@example.com","name":{"familyName":"Quill","givenName":"Other"},"displayName":"Other
      Quill sp5mcwxyjm6te","active":true,"emails":[{"value":"sp5mcwxyjm6te-other.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=id%20eq%20%22a47950c3-0707-4d3a-ba98-6137cabcbe80%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a47950c3-0707-4d3a-ba98-6137cabcbe80","externalId":"sp5mcwxyjm6te-one-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:48.568Z","lastModified":"2026-12-24T19:52:48.568Z","location":"http://127.0.0.1:38545/scim/v2/Users/a47950c3-0707-4d3a-ba98-6137cabcbe80"},"userName":"sp5mcwxyjm6te-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
      Quill sp5mcwxyjm6te","active":true,"emails":[{"value":"sp5mcwxyjm6te-one.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":false,"displayName":"Ada Quill sp5mcwxn85vy2","emails":[{"primary":true,"type":"work","value":"sp5mcwxn85vy2-ada.mail@example.com"}],"externalId":"sp5mcwxn85vy2-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxn85vy2-ada@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e981edc3-b850-49c3-af91-2129a0f5b79f","externalId":"sp5mcwxn85vy2-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:48.725Z","lastModified":"2026-12-24T19:52:48.725Z","location":"http://127.0.0.1:38545/scim/v2/Users/e981edc3-b850-49c3-af91-2129a0f5b79f"},"userName":"sp5mcwxn85vy2-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxn85vy2","active":false,"emails":[{"value":"sp5mcwxn85vy2-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users/e981edc3-b850-49c3-af91-2129a0f5b79f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e981edc3-b850-49c3-af91-2129a0f5b79f","externalId":"sp5mcwxn85vy2-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:48.725Z","lastModified":"2026-12-24T19:52:48.725Z","location":"http://127.0.0.1:38545/scim/v2/Users/e981edc3-b850-49c3-af91-2129a0f5b79f"},"userName":"sp5mcwxn85vy2-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxn85vy2","active":false,"emails":[{"value":"sp5mcwxn85vy2-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxn85vy2-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e981edc3-b850-49c3-af91-2129a0f5b79f","externalId":"sp5mcwxn85vy2-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:48.725Z","lastModified":"2026-12-24T19:52:48.725Z","location":"http://127.0.0.1:38545/scim/v2/Users/e981edc3-b850-49c3-af91-2129a0f5b79f"},"userName":"sp5mcwxn85vy2-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxn85vy2","active":false,"emails":[{"value":"sp5mcwxn85vy2-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxl5y0gc","emails":[{"primary":true,"type":"work","value":"sp5mcwxl5y0gc-ada.mail@example.com"}],"externalId":"sp5mcwxl5y0gc-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxl5y0gc-ada@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c704741d-3357-4271-a42b-c9828cb7bb41","externalId":"sp5mcwxl5y0gc-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:46.741Z","lastModified":"2026-12-24T19:52:46.741Z","location":"http://127.0.0.1:38545/scim/v2/Users/c704741d-3357-4271-a42b-c9828cb7bb41"},"userName":"sp5mcwxl5y0gc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxl5y0gc","active":true,"emails":[{"value":"sp5mcwxl5y0gc-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxl5y0gc-nobody%40example.com%22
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=USERNAME%20eq%20%22sp5mcwxl5y0gc-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c704741d-3357-4271-a42b-c9828cb7bb41","externalId":"sp5mcwxl5y0gc-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:46.741Z","lastModified":"2026-12-24T19:52:46.741Z","location":"http://127.0.0.1:38545/scim/v2/Users/c704741d-3357-4271-a42b-c9828cb7bb41"},"userName":"sp5mcwxl5y0gc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxl5y0gc","active":true,"emails":[{"value":"sp5mcwxl5y0gc-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=USERNAME%20eq%20%22sp5mcwxl5y0gc-nobody%40example.com%22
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxrrbpn2","emails":[{"primary":true,"type":"work","value":"sp5mcwxrrbpn2-ada.mail@example.com"}],"externalId":"sp5mcwxrrbpn2-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrrbpn2-ada@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"60dd9f0f-9271-4d2d-bcc8-bd2cb5dbe2a3","externalId":"sp5mcwxrrbpn2-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:46.756Z","lastModified":"2026-12-24T19:52:46.756Z","location":"http://127.0.0.1:38545/scim/v2/Users/60dd9f0f-9271-4d2d-bcc8-bd2cb5dbe2a3"},"userName":"sp5mcwxrrbpn2-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxrrbpn2","active":true,"emails":[{"value":"sp5mcwxrrbpn2-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxrrbpn2-nobody%40example.com%22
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20EQ%20%22sp5mcwxrrbpn2-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"60dd9f0f-9271-4d2d-bcc8-bd2cb5dbe2a3","externalId":"sp5mcwxrrbpn2-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:46.756Z","lastModified":"2026-12-24T19:52:46.756Z","location":"http://127.0.0.1:38545/scim/v2/Users/60dd9f0f-9271-4d2d-bcc8-bd2cb5dbe2a3"},"userName":"sp5mcwxrrbpn2-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxrrbpn2","active":true,"emails":[{"value":"sp5mcwxrrbpn2-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20EQ%20%22sp5mcwxrrbpn2-nobody%40example.com%22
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxeaeit4","emails":[{"primary":true,"type":"work","value":"sp5mcwxeaeit4-ada.mail@example.com"}],"externalId":"sp5mcwxeaeit4-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxeaeit4-ada@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"aa28111c-af80-4f8f-b31c-e69b0cf1cfb4","externalId":"sp5mcwxeaeit4-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:41.693Z","lastModified":"2026-12-24T19:52:41.693Z","location":"http://127.0.0.1:38545/scim/v2/Users/aa28111c-af80-4f8f-b31c-e69b0cf1cfb4"},"userName":"sp5mcwxeaeit4-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxeaeit4","active":true,"emails":[{"value":"sp5mcwxeaeit4-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=noSuchAttribute%20eq%20%22sp5mcwxeaeit4%22&count=2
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
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxec9dwr","emails":[{"primary":true,"type":"work","value":"sp5mcwxec9dwr-ada.mail@example.com"}],"externalId":"sp5mcwxec9dwr-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxec9dwr-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.user-name-is-not-email
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e4f56d00-6ad6-47d2-b04f-3687fad84b78","externalId":"sp5mcwxec9dwr-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.336Z","lastModified":"2026-12-24T19:52:40.336Z","location":"http://127.0.0.1:38545/scim/v2/Users/e4f56d00-6ad6-47d2-b04f-3687fad84b78"},"userName":"sp5mcwxec9dwr-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxec9dwr","active":true,"emails":[{"value":"sp5mcwxec9dwr-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.user-name-is-not-email
    url: http://127.0.0.1:38545/scim/v2/Users/e4f56d00-6ad6-47d2-b04f-3687fad84b78
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e4f56d00-6ad6-47d2-b04f-3687fad84b78","externalId":"sp5mcwxec9dwr-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.336Z","lastModified":"2026-12-24T19:52:40.336Z","location":"http://127.0.0.1:38545/scim/v2/Users/e4f56d00-6ad6-47d2-b04f-3687fad84b78"},"userName":"sp5mcwxec9dwr-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxec9dwr","active":true,"emails":[{"value":"sp5mcwxec9dwr-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.user-name-is-not-email
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxec9dwr-ada.mail%40example.com%22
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

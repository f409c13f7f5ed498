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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ab00fded-c01b-4a1e-aaf2-53e073044703","meta":{"resourceType":"Group","created":"2026-12-24T22:34:24.048Z","lastModified":"2026-12-24T22:34:24.048Z","location":"http://127.0.0.1:43367/scim/v2/Groups/ab00fded-c01b-4a1e-aaf2-53e073044703"},"displayName":"sp5mcwxynn608-one"}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/ab00fded-c01b-4a1e-aaf2-53e073044703
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ab00fded-c01b-4a1e-aaf2-53e073044703","meta":{"resourceType":"Group","created":"2026-12-24T22:34:24.048Z","lastModified":"2026-12-24T22:34:24.072Z","location":"http://127.0.0.1:43367/scim/v2/Groups/ab00fded-c01b-4a1e-aaf2-53e073044703"},"displayName":"sp5mcwxynn608-new"}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxynn608-new%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ab00fded-c01b-4a1e-aaf2-53e073044703","meta":{"resourceType":"Group","created":"2026-12-24T22:34:24.048Z","lastModified":"2026-12-24T22:34:24.072Z","location":"http://127.0.0.1:43367/scim/v2/Groups/ab00fded-c01b-4a1e-aaf2-53e073044703"},"displayName":"sp5mcwxynn608-new"}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxynn608-one%22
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3fe599cb-5606-42ca-8ae6-e999b7aa5b39","externalId":"sp5mcwxvoy0y3-one-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:23.863Z","lastModified":"2026-12-24T22:34:23.863Z","location":"http://127.0.0.1:43367/scim/v2/Users/3fe599cb-5606-42ca-8ae6-e999b7aa5b39"},"userName":"sp5mcwxvoy0y3-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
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
    url: http://127.0.0.1:43367/scim/v2/Users/3fe599cb-5606-42ca-8ae6-e999b7aa5b39
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3fe599cb-5606-42ca-8ae6-e999b7aa5b39","externalId":"sp5mcwxvoy0y3-one-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:23.863Z","lastModified":"2026-12-24T22:34:23.921Z","location":"http://127.0.0.1:43367/scim/v2/Users/3fe599cb-5606-42ca-8ae6-e999b7aa5b39"},"userName":"sp5mcwxvoy0y3-new@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxvoy0y3-new%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3fe599cb-5606-42ca-8ae6-e999b7aa5b39","externalId":"sp5mcwxvoy0y3-one-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:23.863Z","lastModified":"2026-12-24T22:34:23.921Z","location":"http://127.0.0.1:43367/scim/v2/Users/3fe599cb-5606-42ca-8ae6-e999b7aa5b39"},"userName":"sp5mcwxvoy0y3-new@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxvoy0y3-one%40example.com%22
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"daaf888d-fa7b-4fe3-8143-9f7ff06f26c6","externalId":"sp5mcwxjcdeql-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:26.670Z","lastModified":"2026-12-24T22:34:26.670Z","location":"http://127.0.0.1:43367/scim/v2/Users/daaf888d-fa7b-4fe3-8143-9f7ff06f26c6"},"userName":"sp5mcwxjcdeql-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bd6441e7-0f21-456b-8cdd-ecacb0a67187","externalId":"sp5mcwxjcdeql-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:26.688Z","lastModified":"2026-12-24T22:34:26.688Z","location":"http://127.0.0.1:43367/scim/v2/Users/bd6441e7-0f21-456b-8cdd-ecacb0a67187"},"userName":"sp5mcwxjcdeql-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxjcdeql-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"daaf888d-fa7b-4fe3-8143-9f7ff06f26c6","externalId":"sp5mcwxjcdeql-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:26.670Z","lastModified":"2026-12-24T22:34:26.670Z","location":"http://127.0.0.1:43367/scim/v2/Users/daaf888d-fa7b-4fe3-8143-9f7ff06f26c6"},"userName":"sp5mcwxjcdeql-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxjcdeql-ben%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bd6441e7-0f21-456b-8cdd-ecacb0a67187","externalId":"sp5mcwxjcdeql-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:26.688Z","lastModified":"2026-12-24T22:34:26.688Z","location":"http://127.0.0.1:43367/scim/v2/Users/bd6441e7-0f21-456b-8cdd-ecacb0a67187"},"userName":"sp5mcwxjcdeql-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"92ce2765-1c5b-4b31-bcdc-115202ecb004","externalId":"sp5mcwxotby6p-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:53.356Z","lastModified":"2026-12-24T22:34:53.356Z","location":"http://127.0.0.1:43367/scim/v2/Users/92ce2765-1c5b-4b31-bcdc-115202ecb004"},"userName":"sp5mcwxotby6p-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22SP5MCWXOTBY6P-ADA%40EXAMPLE.COM%22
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
    url: http://127.0.0.1:43367/scim/v2/Users/92ce2765-1c5b-4b31-bcdc-115202ecb004
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"92ce2765-1c5b-4b31-bcdc-115202ecb004","externalId":"sp5mcwxotby6p-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:53.356Z","lastModified":"2026-12-24T22:34:53.356Z","location":"http://127.0.0.1:43367/scim/v2/Users/92ce2765-1c5b-4b31-bcdc-115202ecb004"},"userName":"sp5mcwxotby6p-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1d68d940-a699-495d-9aab-f849344cb101","externalId":"sp5mcwx7kiual-AdaQuill-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:49.689Z","lastModified":"2026-12-24T22:34:49.689Z","location":"http://127.0.0.1:43367/scim/v2/Users/1d68d940-a699-495d-9aab-f849344cb101"},"userName":"sp5mcwx7kiual-AdaQuill@example.com","name":{"familyName":"Quill","givenName":"AdaQuill"},"displayName":"AdaQuill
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx7kiual-AdaQuill%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1d68d940-a699-495d-9aab-f849344cb101","externalId":"sp5mcwx7kiual-AdaQuill-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:49.689Z","lastModified":"2026-12-24T22:34:49.689Z","location":"http://127.0.0.1:43367/scim/v2/Users/1d68d940-a699-495d-9aab-f849344cb101"},"userName":"sp5mcwx7kiual-AdaQuill@example.com","name":{"familyName":"Quill","givenName":"AdaQuill"},"displayName":"AdaQuill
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx7kiual-adaquill%40example.com%22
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
    url: http://127.0.0.1:43367/scim/v2/Users/1d68d940-a699-495d-9aab-f849344cb101
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1d68d940-a699-495d-9aab-f849344cb101","externalId":"sp5mcwx7kiual-AdaQuill-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:49.689Z","lastModified":"2026-12-24T22:34:49.689Z","location":"http://127.0.0.1:43367/scim/v2/Users/1d68d940-a699-495d-9aab-f849344cb101"},"userName":"sp5mcwx7kiual-AdaQuill@example.com","name":{"familyName":"Quill","givenName":"AdaQuill"},"displayName":"AdaQuill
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ba0d0b25-38f2-4412-abae-c65706f37e38","externalId":"sp5mcwx59l59b-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:24.820Z","lastModified":"2026-12-24T22:34:24.820Z","location":"http://127.0.0.1:43367/scim/v2/Users/ba0d0b25-38f2-4412-abae-c65706f37e38"},"userName":"sp5mcwx59l59b-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"78d6e76c-a385-4a6d-94ec-8f5c21a30be2","externalId":"sp5mcwx59l59b-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:24.833Z","lastModified":"2026-12-24T22:34:24.833Z","location":"http://127.0.0.1:43367/scim/v2/Users/78d6e76c-a385-4a6d-94ec-8f5c21a30be2"},"userName":"sp5mcwx59l59b-ben-sp5mcwx59l59b-ada@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:43367/scim/v2/Users/78d6e76c-a385-4a6d-94ec-8f5c21a30be2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"78d6e76c-a385-4a6d-94ec-8f5c21a30be2","externalId":"sp5mcwx59l59b-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:24.833Z","lastModified":"2026-12-24T22:34:24.833Z","location":"http://127.0.0.1:43367/scim/v2/Users/78d6e76c-a385-4a6d-94ec-8f5c21a30be2"},"userName":"sp5mcwx59l59b-ben-sp5mcwx59l59b-ada@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx59l59b-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ba0d0b25-38f2-4412-abae-c65706f37e38","externalId":"sp5mcwx59l59b-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:24.820Z","lastModified":"2026-12-24T22:34:24.820Z","location":"http://127.0.0.1:43367/scim/v2/Users/ba0d0b25-38f2-4412-abae-c65706f37e38"},"userName":"sp5mcwx59l59b-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx59l59b-ben%22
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e9645d62-11b3-4455-b829-d2b94fce7cbb","externalId":"sp5mcwxehz6fo-other-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:31.113Z","lastModified":"2026-12-24T22:34:31.113Z","location":"http://127.0.0.1:43367/scim/v2/Users/e9645d62-11b3-4455-b829-d2b94fce7cbb"},"userName":"sp5mcwxehz6fo-other@example.com","name":{"familyName":"Quill","givenName":"Other"},"displayName":"Other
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bf50e283-5a9f-4cf8-b4a6-49b0bfa523d9","externalId":"sp5mcwxehz6fo-Ext-1","meta":{"resourceType":"User","created":"2026-12-24T22:34:31.204Z","lastModified":"2026-12-24T22:34:31.204Z","location":"http://127.0.0.1:43367/scim/v2/Users/bf50e283-5a9f-4cf8-b4a6-49b0bfa523d9"},"userName":"sp5mcwxehz6fo-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxehz6fo-Ext-1%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bf50e283-5a9f-4cf8-b4a6-49b0bfa523d9","externalId":"sp5mcwxehz6fo-Ext-1","meta":{"resourceType":"User","created":"2026-12-24T22:34:31.204Z","lastModified":"2026-12-24T22:34:31.204Z","location":"http://127.0.0.1:43367/scim/v2/Users/bf50e283-5a9f-4cf8-b4a6-49b0bfa523d9"},"userName":"sp5mcwxehz6fo-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e2534c76-5e23-469e-977f-651d28da9b07","externalId":"sp5mcwxattcwa-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:02.815Z","lastModified":"2026-12-24T22:35:02.815Z","location":"http://127.0.0.1:43367/scim/v2/Users/e2534c76-5e23-469e-977f-651d28da9b07"},"userName":"sp5mcwxattcwa-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxattcwa-ada-ext%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e2534c76-5e23-469e-977f-651d28da9b07","externalId":"sp5mcwxattcwa-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:02.815Z","lastModified":"2026-12-24T22:35:02.815Z","location":"http://127.0.0.1:43367/scim/v2/Users/e2534c76-5e23-469e-977f-651d28da9b07"},"userName":"sp5mcwxattcwa-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=externalId%20eq%20%22SP5MCWXATTCWA-ADA-EXT%22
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"5760842e-ce04-4ad1-acda-c14c12125989","meta":{"resourceType":"Group","created":"2026-12-24T22:34:31.297Z","lastModified":"2026-12-24T22:34:31.297Z","location":"http://127.0.0.1:43367/scim/v2/Groups/5760842e-ce04-4ad1-acda-c14c12125989"},"displayName":"sp5mcwxfp53am-other"}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a31157ec-b3e8-43fb-968f-4ded5d3031e5","externalId":"sp5mcwxfp53am-Ext-1","meta":{"resourceType":"Group","created":"2026-12-24T22:34:31.324Z","lastModified":"2026-12-24T22:34:31.324Z","location":"http://127.0.0.1:43367/scim/v2/Groups/a31157ec-b3e8-43fb-968f-4ded5d3031e5"},"displayName":"sp5mcwxfp53am-one"}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups?filter=externalId%20eq%20%22sp5mcwxfp53am-Ext-1%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a31157ec-b3e8-43fb-968f-4ded5d3031e5","externalId":"sp5mcwxfp53am-Ext-1","meta":{"resourceType":"Group","created":"2026-12-24T22:34:31.324Z","lastModified":"2026-12-24T22:34:31.324Z","location":"http://127.0.0.1:43367/scim/v2/Groups/a31157ec-b3e8-43fb-968f-4ded5d3031e5"},"displayName":"sp5mcwxfp53am-one"}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4afd158a-4e4f-47df-9b8f-62a7602bf444","meta":{"resourceType":"Group","created":"2026-12-24T22:34:53.557Z","lastModified":"2026-12-24T22:34:53.557Z","location":"http://127.0.0.1:43367/scim/v2/Groups/4afd158a-4e4f-47df-9b8f-62a7602bf444"},"displayName":"sp5mcwx5fr7ad-one"}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"97f5882d-015e-4502-a488-82378ba71213","meta":{"resourceType":"Group","created":"2026-12-24T22:34:53.580Z","lastModified":"2026-12-24T22:34:53.580Z","location":"http://127.0.0.1:43367/scim/v2/Groups/97f5882d-015e-4502-a488-82378ba71213"},"displayName":"sp5mcwx5fr7ad-other"}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups?filter=id%20eq%20%224afd158a-4e4f-47df-9b8f-62a7602bf444%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4afd158a-4e4f-47df-9b8f-62a7602bf444","meta":{"resourceType":"Group","created":"2026-12-24T22:34:53.557Z","lastModified":"2026-12-24T22:34:53.557Z","location":"http://127.0.0.1:43367/scim/v2/Groups/4afd158a-4e4f-47df-9b8f-62a7602bf444"},"displayName":"sp5mcwx5fr7ad-one"}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ee116d99-5e0a-4859-aed2-45ddac42f38c","meta":{"resourceType":"Group","created":"2026-12-24T22:34:53.597Z","lastModified":"2026-12-24T22:34:53.597Z","location":"http://127.0.0.1:43367/scim/v2/Groups/ee116d99-5e0a-4859-aed2-45ddac42f38c"},"displayName":"sp5mcwxs19uvn-one"}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"15536276-c7a0-47c5-85f4-815ef9658d59","meta":{"resourceType":"Group","created":"2026-12-24T22:34:53.604Z","lastModified":"2026-12-24T22:34:53.604Z","location":"http://127.0.0.1:43367/scim/v2/Groups/15536276-c7a0-47c5-85f4-815ef9658d59"},"displayName":"sp5mcwxs19uvn-other"}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxs19uvn-one%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ee116d99-5e0a-4859-aed2-45ddac42f38c","meta":{"resourceType":"Group","created":"2026-12-24T22:34:53.597Z","lastModified":"2026-12-24T22:34:53.597Z","location":"http://127.0.0.1:43367/scim/v2/Groups/ee116d99-5e0a-4859-aed2-45ddac42f38c"},"displayName":"sp5mcwxs19uvn-one"}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"924a8d98-2358-47f9-8dfc-9a6503d559ce","meta":{"resourceType":"Group","created":"2026-12-24T22:34:49.763Z","lastModified":"2026-12-24T22:34:49.763Z","location":"http://127.0.0.1:43367/scim/v2/Groups/924a8d98-2358-47f9-8dfc-9a6503d559ce"},"displayName":"sp5mcwx62i2jt-Ops"}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups?filter=displayName%20eq%20%22SP5MCWX62I2JT-OPS%22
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
    url: http://127.0.0.1:43367/scim/v2/Groups/924a8d98-2358-47f9-8dfc-9a6503d559ce
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"924a8d98-2358-47f9-8dfc-9a6503d559ce","meta":{"resourceType":"Group","created":"2026-12-24T22:34:49.763Z","lastModified":"2026-12-24T22:34:49.763Z","location":"http://127.0.0.1:43367/scim/v2/Groups/924a8d98-2358-47f9-8dfc-9a6503d559ce"},"displayName":"sp5mcwx62i2jt-Ops"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"306f520b-7cb5-4d2d-9786-3e56fef93a94","externalId":"sp5mcwxyjm6te-one-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:53.408Z","lastModified":"2026-12-24T22:34:53.408Z","location":"http://127.0.0.1:43367/scim/v2/Users/306f520b-7cb5-4d2d-9786-3e56fef93a94"},"userName":"sp5mcwxyjm6te-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"79f276b9-f2b7-4b83-8a8e-84a722a0d64e","externalId":"sp5mcwxyjm6te-other-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:53.421Z","lastModified":"2026-12-24T22:34:53.421Z","location":"http://127.0.0.1:43367/scim/v2/Users/79f276b9-f2b7-4b83-8a8e-84a722a0d64e"},"userName":"sp5mcwxyjm6te-other@example.com","name":{"familyName":"Quill","givenName":"Other"},"displayName":"Other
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=id%20eq%20%22306f520b-7cb5-4d2d-9786-3e56fef93a94%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"306f520b-7cb5-4d2d-9786-3e56fef93a94","externalId":"sp5mcwxyjm6te-one-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:53.408Z","lastModified":"2026-12-24T22:34:53.408Z","location":"http://127.0.0.1:43367/scim/v2/Users/306f520b-7cb5-4d2d-9786-3e56fef93a94"},"userName":"sp5mcwxyjm6te-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"63437919-27ff-48e4-bbb5-394d2e8b5df7","externalId":"sp5mcwxn85vy2-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:53.620Z","lastModified":"2026-12-24T22:34:53.620Z","location":"http://127.0.0.1:43367/scim/v2/Users/63437919-27ff-48e4-bbb5-394d2e8b5df7"},"userName":"sp5mcwxn85vy2-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/63437919-27ff-48e4-bbb5-394d2e8b5df7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"63437919-27ff-48e4-bbb5-394d2e8b5df7","externalId":"sp5mcwxn85vy2-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:53.620Z","lastModified":"2026-12-24T22:34:53.620Z","location":"http://127.0.0.1:43367/scim/v2/Users/63437919-27ff-48e4-bbb5-394d2e8b5df7"},"userName":"sp5mcwxn85vy2-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxn85vy2-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"63437919-27ff-48e4-bbb5-394d2e8b5df7","externalId":"sp5mcwxn85vy2-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:53.620Z","lastModified":"2026-12-24T22:34:53.620Z","location":"http://127.0.0.1:43367/scim/v2/Users/63437919-27ff-48e4-bbb5-394d2e8b5df7"},"userName":"sp5mcwxn85vy2-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"385d5ab5-e293-41d9-88d6-86c0769a060d","externalId":"sp5mcwxl5y0gc-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:48.592Z","lastModified":"2026-12-24T22:34:48.592Z","location":"http://127.0.0.1:43367/scim/v2/Users/385d5ab5-e293-41d9-88d6-86c0769a060d"},"userName":"sp5mcwxl5y0gc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxl5y0gc-nobody%40example.com%22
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=USERNAME%20eq%20%22sp5mcwxl5y0gc-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"385d5ab5-e293-41d9-88d6-86c0769a060d","externalId":"sp5mcwxl5y0gc-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:48.592Z","lastModified":"2026-12-24T22:34:48.592Z","location":"http://127.0.0.1:43367/scim/v2/Users/385d5ab5-e293-41d9-88d6-86c0769a060d"},"userName":"sp5mcwxl5y0gc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=USERNAME%20eq%20%22sp5mcwxl5y0gc-nobody%40example.com%22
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"90b59563-f4d1-4362-8dc3-47d07ef5a7ee","externalId":"sp5mcwxrrbpn2-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:48.684Z","lastModified":"2026-12-24T22:34:48.684Z","location":"http://127.0.0.1:43367/scim/v2/Users/90b59563-f4d1-4362-8dc3-47d07ef5a7ee"},"userName":"sp5mcwxrrbpn2-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxrrbpn2-nobody%40example.com%22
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20EQ%20%22sp5mcwxrrbpn2-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"90b59563-f4d1-4362-8dc3-47d07ef5a7ee","externalId":"sp5mcwxrrbpn2-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:48.684Z","lastModified":"2026-12-24T22:34:48.684Z","location":"http://127.0.0.1:43367/scim/v2/Users/90b59563-f4d1-4362-8dc3-47d07ef5a7ee"},"userName":"sp5mcwxrrbpn2-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20EQ%20%22sp5mcwxrrbpn2-nobody%40example.com%22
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"def3c4b4-2caf-4c81-9d6f-315b1fcd51a2","externalId":"sp5mcwxeaeit4-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:31.408Z","lastModified":"2026-12-24T22:34:31.408Z","location":"http://127.0.0.1:43367/scim/v2/Users/def3c4b4-2caf-4c81-9d6f-315b1fcd51a2"},"userName":"sp5mcwxeaeit4-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=noSuchAttribute%20eq%20%22sp5mcwxeaeit4%22&count=2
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b48d399d-42bf-4eaa-acc8-40935bc5f2dc","externalId":"sp5mcwxec9dwr-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:26.751Z","lastModified":"2026-12-24T22:34:26.751Z","location":"http://127.0.0.1:43367/scim/v2/Users/b48d399d-42bf-4eaa-acc8-40935bc5f2dc"},"userName":"sp5mcwxec9dwr-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/b48d399d-42bf-4eaa-acc8-40935bc5f2dc
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b48d399d-42bf-4eaa-acc8-40935bc5f2dc","externalId":"sp5mcwxec9dwr-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:26.751Z","lastModified":"2026-12-24T22:34:26.751Z","location":"http://127.0.0.1:43367/scim/v2/Users/b48d399d-42bf-4eaa-acc8-40935bc5f2dc"},"userName":"sp5mcwxec9dwr-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxec9dwr-ada.mail%40example.com%22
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

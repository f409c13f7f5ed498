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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"581cb8b3-0c2a-4db8-9253-6d6c7f14378e","meta":{"resourceType":"Group","created":"2026-12-24T20:43:30.912Z","lastModified":"2026-12-24T20:43:30.912Z","location":"http://127.0.0.1:37625/scim/v2/Groups/581cb8b3-0c2a-4db8-9253-6d6c7f14378e"},"displayName":"sp5mcwxynn608-one"}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/581cb8b3-0c2a-4db8-9253-6d6c7f14378e
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"581cb8b3-0c2a-4db8-9253-6d6c7f14378e","meta":{"resourceType":"Group","created":"2026-12-24T20:43:30.912Z","lastModified":"2026-12-24T20:43:30.917Z","location":"http://127.0.0.1:37625/scim/v2/Groups/581cb8b3-0c2a-4db8-9253-6d6c7f14378e"},"displayName":"sp5mcwxynn608-new"}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxynn608-new%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"581cb8b3-0c2a-4db8-9253-6d6c7f14378e","meta":{"resourceType":"Group","created":"2026-12-24T20:43:30.912Z","lastModified":"2026-12-24T20:43:30.917Z","location":"http://127.0.0.1:37625/scim/v2/Groups/581cb8b3-0c2a-4db8-9253-6d6c7f14378e"},"displayName":"sp5mcwxynn608-new"}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxynn608-one%22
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"43673cb5-e316-4946-9bb1-5e2a4522c9cb","externalId":"sp5mcwxvoy0y3-one-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.897Z","lastModified":"2026-12-24T20:43:30.897Z","location":"http://127.0.0.1:37625/scim/v2/Users/43673cb5-e316-4946-9bb1-5e2a4522c9cb"},"userName":"sp5mcwxvoy0y3-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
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
    url: http://127.0.0.1:37625/scim/v2/Users/43673cb5-e316-4946-9bb1-5e2a4522c9cb
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"43673cb5-e316-4946-9bb1-5e2a4522c9cb","externalId":"sp5mcwxvoy0y3-one-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.897Z","lastModified":"2026-12-24T20:43:30.905Z","location":"http://127.0.0.1:37625/scim/v2/Users/43673cb5-e316-4946-9bb1-5e2a4522c9cb"},"userName":"sp5mcwxvoy0y3-new@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxvoy0y3-new%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"43673cb5-e316-4946-9bb1-5e2a4522c9cb","externalId":"sp5mcwxvoy0y3-one-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.897Z","lastModified":"2026-12-24T20:43:30.905Z","location":"http://127.0.0.1:37625/scim/v2/Users/43673cb5-e316-4946-9bb1-5e2a4522c9cb"},"userName":"sp5mcwxvoy0y3-new@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxvoy0y3-one%40example.com%22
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b416af00-cdf9-451d-a499-ec379d09c28d","externalId":"sp5mcwxjcdeql-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.256Z","lastModified":"2026-12-24T20:43:31.256Z","location":"http://127.0.0.1:37625/scim/v2/Users/b416af00-cdf9-451d-a499-ec379d09c28d"},"userName":"sp5mcwxjcdeql-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f2f08028-4201-4314-98cc-01c57da3044e","externalId":"sp5mcwxjcdeql-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.258Z","lastModified":"2026-12-24T20:43:31.258Z","location":"http://127.0.0.1:37625/scim/v2/Users/f2f08028-4201-4314-98cc-01c57da3044e"},"userName":"sp5mcwxjcdeql-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxjcdeql-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b416af00-cdf9-451d-a499-ec379d09c28d","externalId":"sp5mcwxjcdeql-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.256Z","lastModified":"2026-12-24T20:43:31.256Z","location":"http://127.0.0.1:37625/scim/v2/Users/b416af00-cdf9-451d-a499-ec379d09c28d"},"userName":"sp5mcwxjcdeql-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxjcdeql-ben%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f2f08028-4201-4314-98cc-01c57da3044e","externalId":"sp5mcwxjcdeql-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.258Z","lastModified":"2026-12-24T20:43:31.258Z","location":"http://127.0.0.1:37625/scim/v2/Users/f2f08028-4201-4314-98cc-01c57da3044e"},"userName":"sp5mcwxjcdeql-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bf77bc35-f6dc-4a2d-bee5-5a98a8e75afe","externalId":"sp5mcwxotby6p-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.429Z","lastModified":"2026-12-24T20:43:34.429Z","location":"http://127.0.0.1:37625/scim/v2/Users/bf77bc35-f6dc-4a2d-bee5-5a98a8e75afe"},"userName":"sp5mcwxotby6p-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22SP5MCWXOTBY6P-ADA%40EXAMPLE.COM%22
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
    url: http://127.0.0.1:37625/scim/v2/Users/bf77bc35-f6dc-4a2d-bee5-5a98a8e75afe
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bf77bc35-f6dc-4a2d-bee5-5a98a8e75afe","externalId":"sp5mcwxotby6p-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.429Z","lastModified":"2026-12-24T20:43:34.429Z","location":"http://127.0.0.1:37625/scim/v2/Users/bf77bc35-f6dc-4a2d-bee5-5a98a8e75afe"},"userName":"sp5mcwxotby6p-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"123fa75f-c993-4b89-a490-632e850f1e6e","externalId":"sp5mcwx7kiual-AdaQuill-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.913Z","lastModified":"2026-12-24T20:43:33.913Z","location":"http://127.0.0.1:37625/scim/v2/Users/123fa75f-c993-4b89-a490-632e850f1e6e"},"userName":"sp5mcwx7kiual-AdaQuill@example.com","name":{"familyName":"Quill","givenName":"AdaQuill"},"displayName":"AdaQuill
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx7kiual-AdaQuill%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"123fa75f-c993-4b89-a490-632e850f1e6e","externalId":"sp5mcwx7kiual-AdaQuill-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.913Z","lastModified":"2026-12-24T20:43:33.913Z","location":"http://127.0.0.1:37625/scim/v2/Users/123fa75f-c993-4b89-a490-632e850f1e6e"},"userName":"sp5mcwx7kiual-AdaQuill@example.com","name":{"familyName":"Quill","givenName":"AdaQuill"},"displayName":"AdaQuill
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx7kiual-adaquill%40example.com%22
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
    url: http://127.0.0.1:37625/scim/v2/Users/123fa75f-c993-4b89-a490-632e850f1e6e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"123fa75f-c993-4b89-a490-632e850f1e6e","externalId":"sp5mcwx7kiual-AdaQuill-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.913Z","lastModified":"2026-12-24T20:43:33.913Z","location":"http://127.0.0.1:37625/scim/v2/Users/123fa75f-c993-4b89-a490-632e850f1e6e"},"userName":"sp5mcwx7kiual-AdaQuill@example.com","name":{"familyName":"Quill","givenName":"AdaQuill"},"displayName":"AdaQuill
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"41b3edcc-02b7-4c62-99f9-b66b721aca54","externalId":"sp5mcwx59l59b-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.035Z","lastModified":"2026-12-24T20:43:31.035Z","location":"http://127.0.0.1:37625/scim/v2/Users/41b3edcc-02b7-4c62-99f9-b66b721aca54"},"userName":"sp5mcwx59l59b-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ed3694d4-9b10-4edc-b5c7-1420c1dcc7a4","externalId":"sp5mcwx59l59b-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.040Z","lastModified":"2026-12-24T20:43:31.040Z","location":"http://127.0.0.1:37625/scim/v2/Users/ed3694d4-9b10-4edc-b5c7-1420c1dcc7a4"},"userName":"sp5mcwx59l59b-ben-sp5mcwx59l59b-ada@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:37625/scim/v2/Users/ed3694d4-9b10-4edc-b5c7-1420c1dcc7a4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ed3694d4-9b10-4edc-b5c7-1420c1dcc7a4","externalId":"sp5mcwx59l59b-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.040Z","lastModified":"2026-12-24T20:43:31.040Z","location":"http://127.0.0.1:37625/scim/v2/Users/ed3694d4-9b10-4edc-b5c7-1420c1dcc7a4"},"userName":"sp5mcwx59l59b-ben-sp5mcwx59l59b-ada@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx59l59b-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"41b3edcc-02b7-4c62-99f9-b66b721aca54","externalId":"sp5mcwx59l59b-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.035Z","lastModified":"2026-12-24T20:43:31.035Z","location":"http://127.0.0.1:37625/scim/v2/Users/41b3edcc-02b7-4c62-99f9-b66b721aca54"},"userName":"sp5mcwx59l59b-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx59l59b-ben%22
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3fb39ea6-1cff-40f4-aa37-dd0ee7a10fdd","externalId":"sp5mcwxehz6fo-other-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.696Z","lastModified":"2026-12-24T20:43:31.696Z","location":"http://127.0.0.1:37625/scim/v2/Users/3fb39ea6-1cff-40f4-aa37-dd0ee7a10fdd"},"userName":"sp5mcwxehz6fo-other@example.com","name":{"familyName":"Quill","givenName":"Other"},"displayName":"Other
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"10317335-6b6f-406b-8dba-5854e19d3784","externalId":"sp5mcwxehz6fo-Ext-1","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.701Z","lastModified":"2026-12-24T20:43:31.701Z","location":"http://127.0.0.1:37625/scim/v2/Users/10317335-6b6f-406b-8dba-5854e19d3784"},"userName":"sp5mcwxehz6fo-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxehz6fo-Ext-1%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"10317335-6b6f-406b-8dba-5854e19d3784","externalId":"sp5mcwxehz6fo-Ext-1","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.701Z","lastModified":"2026-12-24T20:43:31.701Z","location":"http://127.0.0.1:37625/scim/v2/Users/10317335-6b6f-406b-8dba-5854e19d3784"},"userName":"sp5mcwxehz6fo-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"752695eb-e040-4630-8456-1206a68ff333","externalId":"sp5mcwxattcwa-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.494Z","lastModified":"2026-12-24T20:43:36.494Z","location":"http://127.0.0.1:37625/scim/v2/Users/752695eb-e040-4630-8456-1206a68ff333"},"userName":"sp5mcwxattcwa-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxattcwa-ada-ext%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"752695eb-e040-4630-8456-1206a68ff333","externalId":"sp5mcwxattcwa-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.494Z","lastModified":"2026-12-24T20:43:36.494Z","location":"http://127.0.0.1:37625/scim/v2/Users/752695eb-e040-4630-8456-1206a68ff333"},"userName":"sp5mcwxattcwa-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=externalId%20eq%20%22SP5MCWXATTCWA-ADA-EXT%22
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"5719809b-5850-46e1-bec3-e7e99df3055a","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.719Z","lastModified":"2026-12-24T20:43:31.719Z","location":"http://127.0.0.1:37625/scim/v2/Groups/5719809b-5850-46e1-bec3-e7e99df3055a"},"displayName":"sp5mcwxfp53am-other"}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ef09524f-cfa0-462a-a228-400747f46028","externalId":"sp5mcwxfp53am-Ext-1","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.723Z","lastModified":"2026-12-24T20:43:31.723Z","location":"http://127.0.0.1:37625/scim/v2/Groups/ef09524f-cfa0-462a-a228-400747f46028"},"displayName":"sp5mcwxfp53am-one"}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups?filter=externalId%20eq%20%22sp5mcwxfp53am-Ext-1%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ef09524f-cfa0-462a-a228-400747f46028","externalId":"sp5mcwxfp53am-Ext-1","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.723Z","lastModified":"2026-12-24T20:43:31.723Z","location":"http://127.0.0.1:37625/scim/v2/Groups/ef09524f-cfa0-462a-a228-400747f46028"},"displayName":"sp5mcwxfp53am-one"}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1ba89f8f-1147-4ed6-a0a0-a443080826eb","meta":{"resourceType":"Group","created":"2026-12-24T20:43:34.458Z","lastModified":"2026-12-24T20:43:34.458Z","location":"http://127.0.0.1:37625/scim/v2/Groups/1ba89f8f-1147-4ed6-a0a0-a443080826eb"},"displayName":"sp5mcwx5fr7ad-one"}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c57453d0-78c5-4c01-a896-12081decedc3","meta":{"resourceType":"Group","created":"2026-12-24T20:43:34.462Z","lastModified":"2026-12-24T20:43:34.462Z","location":"http://127.0.0.1:37625/scim/v2/Groups/c57453d0-78c5-4c01-a896-12081decedc3"},"displayName":"sp5mcwx5fr7ad-other"}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups?filter=id%20eq%20%221ba89f8f-1147-4ed6-a0a0-a443080826eb%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1ba89f8f-1147-4ed6-a0a0-a443080826eb","meta":{"resourceType":"Group","created":"2026-12-24T20:43:34.458Z","lastModified":"2026-12-24T20:43:34.458Z","location":"http://127.0.0.1:37625/scim/v2/Groups/1ba89f8f-1147-4ed6-a0a0-a443080826eb"},"displayName":"sp5mcwx5fr7ad-one"}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e25195a9-ec15-486d-b7a8-8159c6b2c249","meta":{"resourceType":"Group","created":"2026-12-24T20:43:34.469Z","lastModified":"2026-12-24T20:43:34.469Z","location":"http://127.0.0.1:37625/scim/v2/Groups/e25195a9-ec15-486d-b7a8-8159c6b2c249"},"displayName":"sp5mcwxs19uvn-one"}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"004b0770-139e-42b1-acb2-44b006a4cabf","meta":{"resourceType":"Group","created":"2026-12-24T20:43:34.472Z","lastModified":"2026-12-24T20:43:34.472Z","location":"http://127.0.0.1:37625/scim/v2/Groups/004b0770-139e-42b1-acb2-44b006a4cabf"},"displayName":"sp5mcwxs19uvn-other"}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxs19uvn-one%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e25195a9-ec15-486d-b7a8-8159c6b2c249","meta":{"resourceType":"Group","created":"2026-12-24T20:43:34.469Z","lastModified":"2026-12-24T20:43:34.469Z","location":"http://127.0.0.1:37625/scim/v2/Groups/e25195a9-ec15-486d-b7a8-8159c6b2c249"},"displayName":"sp5mcwxs19uvn-one"}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"34e19f10-f9a4-42fc-82e6-10e16055acc1","meta":{"resourceType":"Group","created":"2026-12-24T20:43:33.918Z","lastModified":"2026-12-24T20:43:33.918Z","location":"http://127.0.0.1:37625/scim/v2/Groups/34e19f10-f9a4-42fc-82e6-10e16055acc1"},"displayName":"sp5mcwx62i2jt-Ops"}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups?filter=displayName%20eq%20%22SP5MCWX62I2JT-OPS%22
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
    url: http://127.0.0.1:37625/scim/v2/Groups/34e19f10-f9a4-42fc-82e6-10e16055acc1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"34e19f10-f9a4-42fc-82e6-10e16055acc1","meta":{"resourceType":"Group","created":"2026-12-24T20:43:33.918Z","lastModified":"2026-12-24T20:43:33.918Z","location":"http://127.0.0.1:37625/scim/v2/Groups/34e19f10-f9a4-42fc-82e6-10e16055acc1"},"displayName":"sp5mcwx62i2jt-Ops"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"54f7fcf5-9161-4706-a1ff-e2dc792cd2e1","externalId":"sp5mcwxyjm6te-one-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.439Z","lastModified":"2026-12-24T20:43:34.439Z","location":"http://127.0.0.1:37625/scim/v2/Users/54f7fcf5-9161-4706-a1ff-e2dc792cd2e1"},"userName":"sp5mcwxyjm6te-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6c8390c3-73f9-46eb-8666-0bcb64c81833","externalId":"sp5mcwxyjm6te-other-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.443Z","lastModified":"2026-12-24T20:43:34.443Z","location":"http://127.0.0.1:37625/scim/v2/Users/6c8390c3-73f9-46eb-8666-0bcb64c81833"},"userName":"sp5mcwxyjm6te-other@example.com","name":{"familyName":"Quill","givenName":"Other"},"displayName":"Other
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=id%20eq%20%2254f7fcf5-9161-4706-a1ff-e2dc792cd2e1%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"54f7fcf5-9161-4706-a1ff-e2dc792cd2e1","externalId":"sp5mcwxyjm6te-one-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.439Z","lastModified":"2026-12-24T20:43:34.439Z","location":"http://127.0.0.1:37625/scim/v2/Users/54f7fcf5-9161-4706-a1ff-e2dc792cd2e1"},"userName":"sp5mcwxyjm6te-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9729de9f-2cce-43ff-b1ba-bb7434620d84","externalId":"sp5mcwxn85vy2-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.481Z","lastModified":"2026-12-24T20:43:34.481Z","location":"http://127.0.0.1:37625/scim/v2/Users/9729de9f-2cce-43ff-b1ba-bb7434620d84"},"userName":"sp5mcwxn85vy2-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/9729de9f-2cce-43ff-b1ba-bb7434620d84
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9729de9f-2cce-43ff-b1ba-bb7434620d84","externalId":"sp5mcwxn85vy2-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.481Z","lastModified":"2026-12-24T20:43:34.481Z","location":"http://127.0.0.1:37625/scim/v2/Users/9729de9f-2cce-43ff-b1ba-bb7434620d84"},"userName":"sp5mcwxn85vy2-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxn85vy2-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9729de9f-2cce-43ff-b1ba-bb7434620d84","externalId":"sp5mcwxn85vy2-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.481Z","lastModified":"2026-12-24T20:43:34.481Z","location":"http://127.0.0.1:37625/scim/v2/Users/9729de9f-2cce-43ff-b1ba-bb7434620d84"},"userName":"sp5mcwxn85vy2-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5de88149-afc6-4d2d-90d9-efe9232be6b5","externalId":"sp5mcwxl5y0gc-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.842Z","lastModified":"2026-12-24T20:43:33.842Z","location":"http://127.0.0.1:37625/scim/v2/Users/5de88149-afc6-4d2d-90d9-efe9232be6b5"},"userName":"sp5mcwxl5y0gc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxl5y0gc-nobody%40example.com%22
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=USERNAME%20eq%20%22sp5mcwxl5y0gc-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5de88149-afc6-4d2d-90d9-efe9232be6b5","externalId":"sp5mcwxl5y0gc-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.842Z","lastModified":"2026-12-24T20:43:33.842Z","location":"http://127.0.0.1:37625/scim/v2/Users/5de88149-afc6-4d2d-90d9-efe9232be6b5"},"userName":"sp5mcwxl5y0gc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=USERNAME%20eq%20%22sp5mcwxl5y0gc-nobody%40example.com%22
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ac3e14d7-0d24-4bb2-b72e-64ae38b0ecc0","externalId":"sp5mcwxrrbpn2-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.849Z","lastModified":"2026-12-24T20:43:33.849Z","location":"http://127.0.0.1:37625/scim/v2/Users/ac3e14d7-0d24-4bb2-b72e-64ae38b0ecc0"},"userName":"sp5mcwxrrbpn2-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxrrbpn2-nobody%40example.com%22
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20EQ%20%22sp5mcwxrrbpn2-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ac3e14d7-0d24-4bb2-b72e-64ae38b0ecc0","externalId":"sp5mcwxrrbpn2-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.849Z","lastModified":"2026-12-24T20:43:33.849Z","location":"http://127.0.0.1:37625/scim/v2/Users/ac3e14d7-0d24-4bb2-b72e-64ae38b0ecc0"},"userName":"sp5mcwxrrbpn2-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20EQ%20%22sp5mcwxrrbpn2-nobody%40example.com%22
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"00b5d936-6004-4476-b6a1-1b8d7373b852","externalId":"sp5mcwxeaeit4-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.741Z","lastModified":"2026-12-24T20:43:31.741Z","location":"http://127.0.0.1:37625/scim/v2/Users/00b5d936-6004-4476-b6a1-1b8d7373b852"},"userName":"sp5mcwxeaeit4-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=noSuchAttribute%20eq%20%22sp5mcwxeaeit4%22&count=2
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b3cc1833-d0f4-4990-bee2-9c4fdc796a5b","externalId":"sp5mcwxec9dwr-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.270Z","lastModified":"2026-12-24T20:43:31.270Z","location":"http://127.0.0.1:37625/scim/v2/Users/b3cc1833-d0f4-4990-bee2-9c4fdc796a5b"},"userName":"sp5mcwxec9dwr-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/b3cc1833-d0f4-4990-bee2-9c4fdc796a5b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b3cc1833-d0f4-4990-bee2-9c4fdc796a5b","externalId":"sp5mcwxec9dwr-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.270Z","lastModified":"2026-12-24T20:43:31.270Z","location":"http://127.0.0.1:37625/scim/v2/Users/b3cc1833-d0f4-4990-bee2-9c4fdc796a5b"},"userName":"sp5mcwxec9dwr-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxec9dwr-ada.mail%40example.com%22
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

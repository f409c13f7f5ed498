---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxwb1we6","emails":[{"primary":true,"type":"work","value":"sp5mcwxwb1we6-ada.mail@example.com"}],"externalId":"sp5mcwxwb1we6-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwb1we6-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.and
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"badd59b0-3748-4b9b-9f79-1b28b0f3cba4","externalId":"sp5mcwxwb1we6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:48.441Z","lastModified":"2026-12-24T22:34:48.441Z","location":"http://127.0.0.1:43367/scim/v2/Users/badd59b0-3748-4b9b-9f79-1b28b0f3cba4"},"userName":"sp5mcwxwb1we6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxwb1we6","active":true,"emails":[{"value":"sp5mcwxwb1we6-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxwb1we6","emails":[{"primary":true,"type":"work","value":"sp5mcwxwb1we6-ben.mail@example.com"}],"externalId":"sp5mcwxwb1we6-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwb1we6-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.and
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"caf98497-3805-4e78-b2fb-be2d3d166b93","externalId":"sp5mcwxwb1we6-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:48.472Z","lastModified":"2026-12-24T22:34:48.472Z","location":"http://127.0.0.1:43367/scim/v2/Users/caf98497-3805-4e78-b2fb-be2d3d166b93"},"userName":"sp5mcwxwb1we6-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxwb1we6","active":true,"emails":[{"value":"sp5mcwxwb1we6-ben.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.and
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxwb1we6-ada%40example.com%22%20and%20userName%20eq%20%22sp5mcwxwb1we6-ben%40example.com%22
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
      - rfc.filter.and
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxwb1we6-ada%40example.com%22%20and%20id%20eq%20%22badd59b0-3748-4b9b-9f79-1b28b0f3cba4%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"badd59b0-3748-4b9b-9f79-1b28b0f3cba4","externalId":"sp5mcwxwb1we6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:48.441Z","lastModified":"2026-12-24T22:34:48.441Z","location":"http://127.0.0.1:43367/scim/v2/Users/badd59b0-3748-4b9b-9f79-1b28b0f3cba4"},"userName":"sp5mcwxwb1we6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxwb1we6","active":true,"emails":[{"value":"sp5mcwxwb1we6-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxu952rv-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.group-logic
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4664b4e8-8262-4201-a3e1-54007e8229b8","meta":{"resourceType":"Group","created":"2026-12-24T22:35:02.342Z","lastModified":"2026-12-24T22:35:02.342Z","location":"http://127.0.0.1:43367/scim/v2/Groups/4664b4e8-8262-4201-a3e1-54007e8229b8"},"displayName":"sp5mcwxu952rv-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxu952rv-dev","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.group-logic
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"48374b23-3813-4a2c-8949-045ea5a5fb2b","meta":{"resourceType":"Group","created":"2026-12-24T22:35:02.360Z","lastModified":"2026-12-24T22:35:02.360Z","location":"http://127.0.0.1:43367/scim/v2/Groups/48374b23-3813-4a2c-8949-045ea5a5fb2b"},"displayName":"sp5mcwxu952rv-dev"}'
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
      - rfc.filter.group-logic
    url: http://127.0.0.1:43367/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxu952rv-ops%22%20and%20displayName%20eq%20%22sp5mcwxu952rv-dev%22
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
      - rfc.filter.group-logic
    url: http://127.0.0.1:43367/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxu952rv-ops%22%20or%20displayName%20eq%20%22sp5mcwxu952rv-dev%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4664b4e8-8262-4201-a3e1-54007e8229b8","meta":{"resourceType":"Group","created":"2026-12-24T22:35:02.342Z","lastModified":"2026-12-24T22:35:02.342Z","location":"http://127.0.0.1:43367/scim/v2/Groups/4664b4e8-8262-4201-a3e1-54007e8229b8"},"displayName":"sp5mcwxu952rv-ops"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"48374b23-3813-4a2c-8949-045ea5a5fb2b","meta":{"resourceType":"Group","created":"2026-12-24T22:35:02.360Z","lastModified":"2026-12-24T22:35:02.360Z","location":"http://127.0.0.1:43367/scim/v2/Groups/48374b23-3813-4a2c-8949-045ea5a5fb2b"},"displayName":"sp5mcwxu952rv-dev"}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxmbndmb","emails":[{"primary":true,"type":"work","value":"sp5mcwxmbndmb-ada.mail@example.com"}],"externalId":"sp5mcwxmbndmb-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxmbndmb-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.logic-ignores-case
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6a542317-401d-4743-9707-11ef94c160d9","externalId":"sp5mcwxmbndmb-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:02.713Z","lastModified":"2026-12-24T22:35:02.713Z","location":"http://127.0.0.1:43367/scim/v2/Users/6a542317-401d-4743-9707-11ef94c160d9"},"userName":"sp5mcwxmbndmb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxmbndmb","active":true,"emails":[{"value":"sp5mcwxmbndmb-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxmbndmb","emails":[{"primary":true,"type":"work","value":"sp5mcwxmbndmb-ben.mail@example.com"}],"externalId":"sp5mcwxmbndmb-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxmbndmb-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.logic-ignores-case
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"49ccb5ab-8f39-4d2e-ae6e-ed87fc053ae4","externalId":"sp5mcwxmbndmb-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:02.728Z","lastModified":"2026-12-24T22:35:02.728Z","location":"http://127.0.0.1:43367/scim/v2/Users/49ccb5ab-8f39-4d2e-ae6e-ed87fc053ae4"},"userName":"sp5mcwxmbndmb-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxmbndmb","active":true,"emails":[{"value":"sp5mcwxmbndmb-ben.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.logic-ignores-case
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxmbndmb-ada%40example.com%22%20AND%20userName%20eq%20%22sp5mcwxmbndmb-ben%40example.com%22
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
      - rfc.filter.logic-ignores-case
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxmbndmb-ada%40example.com%22%20OR%20userName%20eq%20%22sp5mcwxmbndmb-ben%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6a542317-401d-4743-9707-11ef94c160d9","externalId":"sp5mcwxmbndmb-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:02.713Z","lastModified":"2026-12-24T22:35:02.713Z","location":"http://127.0.0.1:43367/scim/v2/Users/6a542317-401d-4743-9707-11ef94c160d9"},"userName":"sp5mcwxmbndmb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxmbndmb","active":true,"emails":[{"value":"sp5mcwxmbndmb-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"49ccb5ab-8f39-4d2e-ae6e-ed87fc053ae4","externalId":"sp5mcwxmbndmb-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:02.728Z","lastModified":"2026-12-24T22:35:02.728Z","location":"http://127.0.0.1:43367/scim/v2/Users/49ccb5ab-8f39-4d2e-ae6e-ed87fc053ae4"},"userName":"sp5mcwxmbndmb-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxmbndmb","active":true,"emails":[{"value":"sp5mcwxmbndmb-ben.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxaeqcjo","emails":[{"primary":true,"type":"work","value":"sp5mcwxaeqcjo-ada.mail@example.com"}],"externalId":"sp5mcwxaeqcjo-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaeqcjo-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.not
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e6777662-f8d1-4a79-9133-11b550cb61e5","externalId":"sp5mcwxaeqcjo-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.485Z","lastModified":"2026-12-24T22:35:16.485Z","location":"http://127.0.0.1:43367/scim/v2/Users/e6777662-f8d1-4a79-9133-11b550cb61e5"},"userName":"sp5mcwxaeqcjo-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxaeqcjo","active":true,"emails":[{"value":"sp5mcwxaeqcjo-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxaeqcjo","emails":[{"primary":true,"type":"work","value":"sp5mcwxaeqcjo-ben.mail@example.com"}],"externalId":"sp5mcwxaeqcjo-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaeqcjo-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.not
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1cd11676-8269-4da3-8ecb-b9869c75171a","externalId":"sp5mcwxaeqcjo-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.494Z","lastModified":"2026-12-24T22:35:16.494Z","location":"http://127.0.0.1:43367/scim/v2/Users/1cd11676-8269-4da3-8ecb-b9869c75171a"},"userName":"sp5mcwxaeqcjo-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxaeqcjo","active":true,"emails":[{"value":"sp5mcwxaeqcjo-ben.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.not
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxaeqcjo%22%20and%20not%20%28userName%20eq%20%22sp5mcwxaeqcjo-ada%40example.com%22%29
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1cd11676-8269-4da3-8ecb-b9869c75171a","externalId":"sp5mcwxaeqcjo-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.494Z","lastModified":"2026-12-24T22:35:16.494Z","location":"http://127.0.0.1:43367/scim/v2/Users/1cd11676-8269-4da3-8ecb-b9869c75171a"},"userName":"sp5mcwxaeqcjo-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxaeqcjo","active":true,"emails":[{"value":"sp5mcwxaeqcjo-ben.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx55yux3","emails":[{"primary":true,"type":"work","value":"sp5mcwx55yux3-ada.mail@example.com"}],"externalId":"sp5mcwx55yux3-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx55yux3-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.not-compound
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ca1a6b34-87e5-4d57-a18b-97811c4c8ac1","externalId":"sp5mcwx55yux3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:02.394Z","lastModified":"2026-12-24T22:35:02.394Z","location":"http://127.0.0.1:43367/scim/v2/Users/ca1a6b34-87e5-4d57-a18b-97811c4c8ac1"},"userName":"sp5mcwx55yux3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx55yux3","active":true,"emails":[{"value":"sp5mcwx55yux3-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx55yux3","emails":[{"primary":true,"type":"work","value":"sp5mcwx55yux3-ben.mail@example.com"}],"externalId":"sp5mcwx55yux3-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx55yux3-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.not-compound
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c338c3e9-55af-41d7-8e43-2ef41aac7955","externalId":"sp5mcwx55yux3-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:02.416Z","lastModified":"2026-12-24T22:35:02.416Z","location":"http://127.0.0.1:43367/scim/v2/Users/c338c3e9-55af-41d7-8e43-2ef41aac7955"},"userName":"sp5mcwx55yux3-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx55yux3","active":true,"emails":[{"value":"sp5mcwx55yux3-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwx55yux3","emails":[{"primary":true,"type":"work","value":"sp5mcwx55yux3-cy.mail@example.com"}],"externalId":"sp5mcwx55yux3-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx55yux3-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.not-compound
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7505fba2-b16b-4084-80fa-60968fd0951f","externalId":"sp5mcwx55yux3-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:02.424Z","lastModified":"2026-12-24T22:35:02.424Z","location":"http://127.0.0.1:43367/scim/v2/Users/7505fba2-b16b-4084-80fa-60968fd0951f"},"userName":"sp5mcwx55yux3-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwx55yux3","active":true,"emails":[{"value":"sp5mcwx55yux3-cy.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.not-compound
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20sw%20%22sp5mcwx55yux3%22%20and%20not%20%28userName%20eq%20%22sp5mcwx55yux3-ada%40example.com%22%20or%20userName%20eq%20%22sp5mcwx55yux3-ben%40example.com%22%29
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ca1a6b34-87e5-4d57-a18b-97811c4c8ac1","externalId":"sp5mcwx55yux3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:02.394Z","lastModified":"2026-12-24T22:35:02.394Z","location":"http://127.0.0.1:43367/scim/v2/Users/ca1a6b34-87e5-4d57-a18b-97811c4c8ac1"},"userName":"sp5mcwx55yux3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx55yux3","active":true,"emails":[{"value":"sp5mcwx55yux3-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c338c3e9-55af-41d7-8e43-2ef41aac7955","externalId":"sp5mcwx55yux3-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:02.416Z","lastModified":"2026-12-24T22:35:02.416Z","location":"http://127.0.0.1:43367/scim/v2/Users/c338c3e9-55af-41d7-8e43-2ef41aac7955"},"userName":"sp5mcwx55yux3-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx55yux3","active":true,"emails":[{"value":"sp5mcwx55yux3-ben.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7505fba2-b16b-4084-80fa-60968fd0951f","externalId":"sp5mcwx55yux3-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:02.424Z","lastModified":"2026-12-24T22:35:02.424Z","location":"http://127.0.0.1:43367/scim/v2/Users/7505fba2-b16b-4084-80fa-60968fd0951f"},"userName":"sp5mcwx55yux3-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwx55yux3","active":true,"emails":[{"value":"sp5mcwx55yux3-cy.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":3}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxwm1845","emails":[{"primary":true,"type":"work","value":"sp5mcwxwm1845-ada.mail@example.com"}],"externalId":"sp5mcwxwm1845-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"title":"engineer","userName":"sp5mcwxwm1845-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.not-missing-value
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"368887f9-150e-44cc-8701-9c8269843793","externalId":"sp5mcwxwm1845-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:10.554Z","lastModified":"2026-12-24T22:35:10.554Z","location":"http://127.0.0.1:43367/scim/v2/Users/368887f9-150e-44cc-8701-9c8269843793"},"userName":"sp5mcwxwm1845-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxwm1845","title":"engineer","active":true,"emails":[{"value":"sp5mcwxwm1845-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.not-missing-value
    url: http://127.0.0.1:43367/scim/v2/Users/368887f9-150e-44cc-8701-9c8269843793
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"368887f9-150e-44cc-8701-9c8269843793","externalId":"sp5mcwxwm1845-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:10.554Z","lastModified":"2026-12-24T22:35:10.554Z","location":"http://127.0.0.1:43367/scim/v2/Users/368887f9-150e-44cc-8701-9c8269843793"},"userName":"sp5mcwxwm1845-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxwm1845","title":"engineer","active":true,"emails":[{"value":"sp5mcwxwm1845-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxwm1845","emails":[{"primary":true,"type":"work","value":"sp5mcwxwm1845-ben.mail@example.com"}],"externalId":"sp5mcwxwm1845-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwm1845-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.not-missing-value
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"843ae01b-7238-4845-bcb7-3bfacfd44b38","externalId":"sp5mcwxwm1845-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:10.569Z","lastModified":"2026-12-24T22:35:10.569Z","location":"http://127.0.0.1:43367/scim/v2/Users/843ae01b-7238-4845-bcb7-3bfacfd44b38"},"userName":"sp5mcwxwm1845-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxwm1845","active":true,"emails":[{"value":"sp5mcwxwm1845-ben.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.not-missing-value
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxwm1845%22%20and%20not%20%28title%20eq%20%22engineer%22%29
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"843ae01b-7238-4845-bcb7-3bfacfd44b38","externalId":"sp5mcwxwm1845-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:10.569Z","lastModified":"2026-12-24T22:35:10.569Z","location":"http://127.0.0.1:43367/scim/v2/Users/843ae01b-7238-4845-bcb7-3bfacfd44b38"},"userName":"sp5mcwxwm1845-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxwm1845","active":true,"emails":[{"value":"sp5mcwxwm1845-ben.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxrdfez3","emails":[{"primary":true,"type":"work","value":"sp5mcwxrdfez3-ada.mail@example.com"}],"externalId":"sp5mcwxrdfez3-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrdfez3-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.or
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"83899df2-5fce-4f5e-88fc-d490de6ea693","externalId":"sp5mcwxrdfez3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:02.244Z","lastModified":"2026-12-24T22:35:02.244Z","location":"http://127.0.0.1:43367/scim/v2/Users/83899df2-5fce-4f5e-88fc-d490de6ea693"},"userName":"sp5mcwxrdfez3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxrdfez3","active":true,"emails":[{"value":"sp5mcwxrdfez3-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxrdfez3","emails":[{"primary":true,"type":"work","value":"sp5mcwxrdfez3-ben.mail@example.com"}],"externalId":"sp5mcwxrdfez3-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrdfez3-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.or
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8b51e5ad-82ec-4b13-be93-e79957579818","externalId":"sp5mcwxrdfez3-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:02.264Z","lastModified":"2026-12-24T22:35:02.264Z","location":"http://127.0.0.1:43367/scim/v2/Users/8b51e5ad-82ec-4b13-be93-e79957579818"},"userName":"sp5mcwxrdfez3-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxrdfez3","active":true,"emails":[{"value":"sp5mcwxrdfez3-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwxrdfez3","emails":[{"primary":true,"type":"work","value":"sp5mcwxrdfez3-cy.mail@example.com"}],"externalId":"sp5mcwxrdfez3-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrdfez3-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.or
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ce94a009-1a39-4cf2-a32a-90ed490ffd59","externalId":"sp5mcwxrdfez3-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:02.284Z","lastModified":"2026-12-24T22:35:02.284Z","location":"http://127.0.0.1:43367/scim/v2/Users/ce94a009-1a39-4cf2-a32a-90ed490ffd59"},"userName":"sp5mcwxrdfez3-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxrdfez3","active":true,"emails":[{"value":"sp5mcwxrdfez3-cy.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.or
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxrdfez3-ada%40example.com%22%20or%20userName%20eq%20%22sp5mcwxrdfez3-ben%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"83899df2-5fce-4f5e-88fc-d490de6ea693","externalId":"sp5mcwxrdfez3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:02.244Z","lastModified":"2026-12-24T22:35:02.244Z","location":"http://127.0.0.1:43367/scim/v2/Users/83899df2-5fce-4f5e-88fc-d490de6ea693"},"userName":"sp5mcwxrdfez3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxrdfez3","active":true,"emails":[{"value":"sp5mcwxrdfez3-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8b51e5ad-82ec-4b13-be93-e79957579818","externalId":"sp5mcwxrdfez3-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:02.264Z","lastModified":"2026-12-24T22:35:02.264Z","location":"http://127.0.0.1:43367/scim/v2/Users/8b51e5ad-82ec-4b13-be93-e79957579818"},"userName":"sp5mcwxrdfez3-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxrdfez3","active":true,"emails":[{"value":"sp5mcwxrdfez3-ben.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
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
      - rfc.filter.or
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxrdfez3-nobody%40example.com%22%20or%20userName%20eq%20%22sp5mcwxrdfez3-cy%40example.com%22%20or%20userName%20eq%20%22sp5mcwxrdfez3-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"83899df2-5fce-4f5e-88fc-d490de6ea693","externalId":"sp5mcwxrdfez3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:02.244Z","lastModified":"2026-12-24T22:35:02.244Z","location":"http://127.0.0.1:43367/scim/v2/Users/83899df2-5fce-4f5e-88fc-d490de6ea693"},"userName":"sp5mcwxrdfez3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxrdfez3","active":true,"emails":[{"value":"sp5mcwxrdfez3-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ce94a009-1a39-4cf2-a32a-90ed490ffd59","externalId":"sp5mcwxrdfez3-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:02.284Z","lastModified":"2026-12-24T22:35:02.284Z","location":"http://127.0.0.1:43367/scim/v2/Users/ce94a009-1a39-4cf2-a32a-90ed490ffd59"},"userName":"sp5mcwxrdfez3-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxrdfez3","active":true,"emails":[{"value":"sp5mcwxrdfez3-cy.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx4d2kue","emails":[{"primary":true,"type":"work","value":"sp5mcwx4d2kue-ada.mail@example.com"}],"externalId":"sp5mcwx4d2kue-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4d2kue-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.or-lists-once
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5cb88c3e-cc76-4d9c-8997-75cbac041578","externalId":"sp5mcwx4d2kue-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.472Z","lastModified":"2026-12-24T22:35:16.472Z","location":"http://127.0.0.1:43367/scim/v2/Users/5cb88c3e-cc76-4d9c-8997-75cbac041578"},"userName":"sp5mcwx4d2kue-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4d2kue","active":true,"emails":[{"value":"sp5mcwx4d2kue-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.or-lists-once
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx4d2kue-ada%40example.com%22%20or%20userName%20eq%20%22sp5mcwx4d2kue-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5cb88c3e-cc76-4d9c-8997-75cbac041578","externalId":"sp5mcwx4d2kue-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.472Z","lastModified":"2026-12-24T22:35:16.472Z","location":"http://127.0.0.1:43367/scim/v2/Users/5cb88c3e-cc76-4d9c-8997-75cbac041578"},"userName":"sp5mcwx4d2kue-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4d2kue","active":true,"emails":[{"value":"sp5mcwx4d2kue-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxlxzw1t","emails":[{"primary":true,"type":"work","value":"sp5mcwxlxzw1t-ada.mail@example.com"}],"externalId":"sp5mcwxlxzw1t-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxlxzw1t-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.parentheses
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f55ae9c3-44fc-42be-93de-2d82a4ed7c36","externalId":"sp5mcwxlxzw1t-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:02.635Z","lastModified":"2026-12-24T22:35:02.635Z","location":"http://127.0.0.1:43367/scim/v2/Users/f55ae9c3-44fc-42be-93de-2d82a4ed7c36"},"userName":"sp5mcwxlxzw1t-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxlxzw1t","active":true,"emails":[{"value":"sp5mcwxlxzw1t-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxlxzw1t","emails":[{"primary":true,"type":"work","value":"sp5mcwxlxzw1t-ben.mail@example.com"}],"externalId":"sp5mcwxlxzw1t-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxlxzw1t-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.parentheses
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"19c3f68c-a0d4-48bb-8d0e-282e3d7e3828","externalId":"sp5mcwxlxzw1t-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:02.657Z","lastModified":"2026-12-24T22:35:02.657Z","location":"http://127.0.0.1:43367/scim/v2/Users/19c3f68c-a0d4-48bb-8d0e-282e3d7e3828"},"userName":"sp5mcwxlxzw1t-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxlxzw1t","active":true,"emails":[{"value":"sp5mcwxlxzw1t-ben.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.parentheses
    url: http://127.0.0.1:43367/scim/v2/Users?filter=%28userName%20eq%20%22sp5mcwxlxzw1t-ada%40example.com%22%20or%20userName%20eq%20%22sp5mcwxlxzw1t-ben%40example.com%22%29%20and%20userName%20eq%20%22sp5mcwxlxzw1t-ben%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"19c3f68c-a0d4-48bb-8d0e-282e3d7e3828","externalId":"sp5mcwxlxzw1t-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:02.657Z","lastModified":"2026-12-24T22:35:02.657Z","location":"http://127.0.0.1:43367/scim/v2/Users/19c3f68c-a0d4-48bb-8d0e-282e3d7e3828"},"userName":"sp5mcwxlxzw1t-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxlxzw1t","active":true,"emails":[{"value":"sp5mcwxlxzw1t-ben.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.filter.parentheses
    url: http://127.0.0.1:43367/scim/v2/Users?filter=%28%28userName%20eq%20%22sp5mcwxlxzw1t-ada%40example.com%22%29%20and%20%28userName%20eq%20%22sp5mcwxlxzw1t-ada%40example.com%22%20or%20userName%20eq%20%22sp5mcwxlxzw1t-ben%40example.com%22%29%29
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidFilter","detail":"Unexpected
      token '')'' in filter"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxl3a71m","emails":[{"primary":true,"type":"work","value":"sp5mcwxl3a71m-ada.mail@example.com"}],"externalId":"sp5mcwxl3a71m-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxl3a71m-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.precedence
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"746fbedd-cb33-406e-b54e-0c312fe1efa1","externalId":"sp5mcwxl3a71m-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:02.546Z","lastModified":"2026-12-24T22:35:02.546Z","location":"http://127.0.0.1:43367/scim/v2/Users/746fbedd-cb33-406e-b54e-0c312fe1efa1"},"userName":"sp5mcwxl3a71m-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxl3a71m","active":true,"emails":[{"value":"sp5mcwxl3a71m-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxl3a71m","emails":[{"primary":true,"type":"work","value":"sp5mcwxl3a71m-ben.mail@example.com"}],"externalId":"sp5mcwxl3a71m-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxl3a71m-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.precedence
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4d9fdd2b-e58b-4bc5-a572-ba9f8544f4e9","externalId":"sp5mcwxl3a71m-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:02.569Z","lastModified":"2026-12-24T22:35:02.569Z","location":"http://127.0.0.1:43367/scim/v2/Users/4d9fdd2b-e58b-4bc5-a572-ba9f8544f4e9"},"userName":"sp5mcwxl3a71m-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxl3a71m","active":true,"emails":[{"value":"sp5mcwxl3a71m-ben.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.precedence
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxl3a71m-ada%40example.com%22%20or%20userName%20eq%20%22sp5mcwxl3a71m-ben%40example.com%22%20and%20userName%20eq%20%22sp5mcwxl3a71m%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"746fbedd-cb33-406e-b54e-0c312fe1efa1","externalId":"sp5mcwxl3a71m-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:02.546Z","lastModified":"2026-12-24T22:35:02.546Z","location":"http://127.0.0.1:43367/scim/v2/Users/746fbedd-cb33-406e-b54e-0c312fe1efa1"},"userName":"sp5mcwxl3a71m-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxl3a71m","active":true,"emails":[{"value":"sp5mcwxl3a71m-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.filter.precedence
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxl3a71m%40example.com%22%20and%20userName%20eq%20%22sp5mcwxl3a71m-ben%40example.com%22%20or%20userName%20eq%20%22sp5mcwxl3a71m-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"746fbedd-cb33-406e-b54e-0c312fe1efa1","externalId":"sp5mcwxl3a71m-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:02.546Z","lastModified":"2026-12-24T22:35:02.546Z","location":"http://127.0.0.1:43367/scim/v2/Users/746fbedd-cb33-406e-b54e-0c312fe1efa1"},"userName":"sp5mcwxl3a71m-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxl3a71m","active":true,"emails":[{"value":"sp5mcwxl3a71m-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s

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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"830ecbbb-83f1-4351-be02-9565c74fd921","externalId":"sp5mcwxwb1we6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:46.700Z","lastModified":"2026-12-24T19:52:46.700Z","location":"http://127.0.0.1:38545/scim/v2/Users/830ecbbb-83f1-4351-be02-9565c74fd921"},"userName":"sp5mcwxwb1we6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"77dad3de-6606-4189-90cf-22c629035335","externalId":"sp5mcwxwb1we6-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:46.712Z","lastModified":"2026-12-24T19:52:46.712Z","location":"http://127.0.0.1:38545/scim/v2/Users/77dad3de-6606-4189-90cf-22c629035335"},"userName":"sp5mcwxwb1we6-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxwb1we6-ada%40example.com%22%20and%20userName%20eq%20%22sp5mcwxwb1we6-ben%40example.com%22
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxwb1we6-ada%40example.com%22%20and%20id%20eq%20%22830ecbbb-83f1-4351-be02-9565c74fd921%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"830ecbbb-83f1-4351-be02-9565c74fd921","externalId":"sp5mcwxwb1we6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:46.700Z","lastModified":"2026-12-24T19:52:46.700Z","location":"http://127.0.0.1:38545/scim/v2/Users/830ecbbb-83f1-4351-be02-9565c74fd921"},"userName":"sp5mcwxwb1we6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b2c4e230-f369-4b09-b327-1f97edfffadf","meta":{"resourceType":"Group","created":"2026-12-24T19:52:53.141Z","lastModified":"2026-12-24T19:52:53.141Z","location":"http://127.0.0.1:38545/scim/v2/Groups/b2c4e230-f369-4b09-b327-1f97edfffadf"},"displayName":"sp5mcwxu952rv-ops"}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"5ad3e802-e6e5-461b-9241-53f801281e5e","meta":{"resourceType":"Group","created":"2026-12-24T19:52:53.143Z","lastModified":"2026-12-24T19:52:53.143Z","location":"http://127.0.0.1:38545/scim/v2/Groups/5ad3e802-e6e5-461b-9241-53f801281e5e"},"displayName":"sp5mcwxu952rv-dev"}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxu952rv-ops%22%20and%20displayName%20eq%20%22sp5mcwxu952rv-dev%22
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
    url: http://127.0.0.1:38545/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxu952rv-ops%22%20or%20displayName%20eq%20%22sp5mcwxu952rv-dev%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b2c4e230-f369-4b09-b327-1f97edfffadf","meta":{"resourceType":"Group","created":"2026-12-24T19:52:53.141Z","lastModified":"2026-12-24T19:52:53.141Z","location":"http://127.0.0.1:38545/scim/v2/Groups/b2c4e230-f369-4b09-b327-1f97edfffadf"},"displayName":"sp5mcwxu952rv-ops"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"5ad3e802-e6e5-461b-9241-53f801281e5e","meta":{"resourceType":"Group","created":"2026-12-24T19:52:53.143Z","lastModified":"2026-12-24T19:52:53.143Z","location":"http://127.0.0.1:38545/scim/v2/Groups/5ad3e802-e6e5-461b-9241-53f801281e5e"},"displayName":"sp5mcwxu952rv-dev"}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"50cce3d1-1bf9-4fee-bc42-27c32c7e5c67","externalId":"sp5mcwxmbndmb-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:53.343Z","lastModified":"2026-12-24T19:52:53.343Z","location":"http://127.0.0.1:38545/scim/v2/Users/50cce3d1-1bf9-4fee-bc42-27c32c7e5c67"},"userName":"sp5mcwxmbndmb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6eab78ad-4027-426a-b9ba-98ac8b239d56","externalId":"sp5mcwxmbndmb-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:53.348Z","lastModified":"2026-12-24T19:52:53.348Z","location":"http://127.0.0.1:38545/scim/v2/Users/6eab78ad-4027-426a-b9ba-98ac8b239d56"},"userName":"sp5mcwxmbndmb-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxmbndmb-ada%40example.com%22%20AND%20userName%20eq%20%22sp5mcwxmbndmb-ben%40example.com%22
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxmbndmb-ada%40example.com%22%20OR%20userName%20eq%20%22sp5mcwxmbndmb-ben%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"50cce3d1-1bf9-4fee-bc42-27c32c7e5c67","externalId":"sp5mcwxmbndmb-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:53.343Z","lastModified":"2026-12-24T19:52:53.343Z","location":"http://127.0.0.1:38545/scim/v2/Users/50cce3d1-1bf9-4fee-bc42-27c32c7e5c67"},"userName":"sp5mcwxmbndmb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxmbndmb","active":true,"emails":[{"value":"sp5mcwxmbndmb-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6eab78ad-4027-426a-b9ba-98ac8b239d56","externalId":"sp5mcwxmbndmb-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:53.348Z","lastModified":"2026-12-24T19:52:53.348Z","location":"http://127.0.0.1:38545/scim/v2/Users/6eab78ad-4027-426a-b9ba-98ac8b239d56"},"userName":"sp5mcwxmbndmb-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5ebce371-485d-4ca6-9db8-f94f727d9765","externalId":"sp5mcwxaeqcjo-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:00.282Z","lastModified":"2026-12-24T19:53:00.282Z","location":"http://127.0.0.1:38545/scim/v2/Users/5ebce371-485d-4ca6-9db8-f94f727d9765"},"userName":"sp5mcwxaeqcjo-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e65c1131-0c28-437f-8a73-2bd20bb41e7c","externalId":"sp5mcwxaeqcjo-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:00.299Z","lastModified":"2026-12-24T19:53:00.299Z","location":"http://127.0.0.1:38545/scim/v2/Users/e65c1131-0c28-437f-8a73-2bd20bb41e7c"},"userName":"sp5mcwxaeqcjo-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxaeqcjo%22%20and%20not%20%28userName%20eq%20%22sp5mcwxaeqcjo-ada%40example.com%22%29
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e65c1131-0c28-437f-8a73-2bd20bb41e7c","externalId":"sp5mcwxaeqcjo-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:00.299Z","lastModified":"2026-12-24T19:53:00.299Z","location":"http://127.0.0.1:38545/scim/v2/Users/e65c1131-0c28-437f-8a73-2bd20bb41e7c"},"userName":"sp5mcwxaeqcjo-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"239d851e-f4aa-4d58-a87f-297876a5fe19","externalId":"sp5mcwx55yux3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:53.167Z","lastModified":"2026-12-24T19:52:53.167Z","location":"http://127.0.0.1:38545/scim/v2/Users/239d851e-f4aa-4d58-a87f-297876a5fe19"},"userName":"sp5mcwx55yux3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e84b3b3e-526c-41ea-8e37-0c047b6f7cf4","externalId":"sp5mcwx55yux3-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:53.173Z","lastModified":"2026-12-24T19:52:53.173Z","location":"http://127.0.0.1:38545/scim/v2/Users/e84b3b3e-526c-41ea-8e37-0c047b6f7cf4"},"userName":"sp5mcwx55yux3-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7dc29116-dd84-4d4e-ad0f-bb8da0c8bddb","externalId":"sp5mcwx55yux3-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:53.178Z","lastModified":"2026-12-24T19:52:53.178Z","location":"http://127.0.0.1:38545/scim/v2/Users/7dc29116-dd84-4d4e-ad0f-bb8da0c8bddb"},"userName":"sp5mcwx55yux3-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20sw%20%22sp5mcwx55yux3%22%20and%20not%20%28userName%20eq%20%22sp5mcwx55yux3-ada%40example.com%22%20or%20userName%20eq%20%22sp5mcwx55yux3-ben%40example.com%22%29
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"239d851e-f4aa-4d58-a87f-297876a5fe19","externalId":"sp5mcwx55yux3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:53.167Z","lastModified":"2026-12-24T19:52:53.167Z","location":"http://127.0.0.1:38545/scim/v2/Users/239d851e-f4aa-4d58-a87f-297876a5fe19"},"userName":"sp5mcwx55yux3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx55yux3","active":true,"emails":[{"value":"sp5mcwx55yux3-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e84b3b3e-526c-41ea-8e37-0c047b6f7cf4","externalId":"sp5mcwx55yux3-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:53.173Z","lastModified":"2026-12-24T19:52:53.173Z","location":"http://127.0.0.1:38545/scim/v2/Users/e84b3b3e-526c-41ea-8e37-0c047b6f7cf4"},"userName":"sp5mcwx55yux3-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx55yux3","active":true,"emails":[{"value":"sp5mcwx55yux3-ben.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7dc29116-dd84-4d4e-ad0f-bb8da0c8bddb","externalId":"sp5mcwx55yux3-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:53.178Z","lastModified":"2026-12-24T19:52:53.178Z","location":"http://127.0.0.1:38545/scim/v2/Users/7dc29116-dd84-4d4e-ad0f-bb8da0c8bddb"},"userName":"sp5mcwx55yux3-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"413fb707-d3d7-4876-ac7f-4c1770f2ec32","externalId":"sp5mcwxwm1845-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:56.798Z","lastModified":"2026-12-24T19:52:56.798Z","location":"http://127.0.0.1:38545/scim/v2/Users/413fb707-d3d7-4876-ac7f-4c1770f2ec32"},"userName":"sp5mcwxwm1845-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/413fb707-d3d7-4876-ac7f-4c1770f2ec32
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"413fb707-d3d7-4876-ac7f-4c1770f2ec32","externalId":"sp5mcwxwm1845-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:56.798Z","lastModified":"2026-12-24T19:52:56.798Z","location":"http://127.0.0.1:38545/scim/v2/Users/413fb707-d3d7-4876-ac7f-4c1770f2ec32"},"userName":"sp5mcwxwm1845-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b91e4f6e-b329-45dc-816d-8c08a64f76cf","externalId":"sp5mcwxwm1845-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:56.816Z","lastModified":"2026-12-24T19:52:56.816Z","location":"http://127.0.0.1:38545/scim/v2/Users/b91e4f6e-b329-45dc-816d-8c08a64f76cf"},"userName":"sp5mcwxwm1845-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxwm1845%22%20and%20not%20%28title%20eq%20%22engineer%22%29
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b91e4f6e-b329-45dc-816d-8c08a64f76cf","externalId":"sp5mcwxwm1845-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:56.816Z","lastModified":"2026-12-24T19:52:56.816Z","location":"http://127.0.0.1:38545/scim/v2/Users/b91e4f6e-b329-45dc-816d-8c08a64f76cf"},"userName":"sp5mcwxwm1845-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"53e2218f-f5de-4a61-ad2f-7be5d347dc55","externalId":"sp5mcwxrdfez3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:53.086Z","lastModified":"2026-12-24T19:52:53.086Z","location":"http://127.0.0.1:38545/scim/v2/Users/53e2218f-f5de-4a61-ad2f-7be5d347dc55"},"userName":"sp5mcwxrdfez3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e6cb6d76-d794-4192-95e4-7403f4aef10b","externalId":"sp5mcwxrdfez3-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:53.100Z","lastModified":"2026-12-24T19:52:53.100Z","location":"http://127.0.0.1:38545/scim/v2/Users/e6cb6d76-d794-4192-95e4-7403f4aef10b"},"userName":"sp5mcwxrdfez3-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"537e4578-00fb-4e46-92fc-0c83bde72991","externalId":"sp5mcwxrdfez3-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:53.104Z","lastModified":"2026-12-24T19:52:53.104Z","location":"http://127.0.0.1:38545/scim/v2/Users/537e4578-00fb-4e46-92fc-0c83bde72991"},"userName":"sp5mcwxrdfez3-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxrdfez3-ada%40example.com%22%20or%20userName%20eq%20%22sp5mcwxrdfez3-ben%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"53e2218f-f5de-4a61-ad2f-7be5d347dc55","externalId":"sp5mcwxrdfez3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:53.086Z","lastModified":"2026-12-24T19:52:53.086Z","location":"http://127.0.0.1:38545/scim/v2/Users/53e2218f-f5de-4a61-ad2f-7be5d347dc55"},"userName":"sp5mcwxrdfez3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxrdfez3","active":true,"emails":[{"value":"sp5mcwxrdfez3-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e6cb6d76-d794-4192-95e4-7403f4aef10b","externalId":"sp5mcwxrdfez3-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:53.100Z","lastModified":"2026-12-24T19:52:53.100Z","location":"http://127.0.0.1:38545/scim/v2/Users/e6cb6d76-d794-4192-95e4-7403f4aef10b"},"userName":"sp5mcwxrdfez3-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxrdfez3-nobody%40example.com%22%20or%20userName%20eq%20%22sp5mcwxrdfez3-cy%40example.com%22%20or%20userName%20eq%20%22sp5mcwxrdfez3-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"53e2218f-f5de-4a61-ad2f-7be5d347dc55","externalId":"sp5mcwxrdfez3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:53.086Z","lastModified":"2026-12-24T19:52:53.086Z","location":"http://127.0.0.1:38545/scim/v2/Users/53e2218f-f5de-4a61-ad2f-7be5d347dc55"},"userName":"sp5mcwxrdfez3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxrdfez3","active":true,"emails":[{"value":"sp5mcwxrdfez3-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"537e4578-00fb-4e46-92fc-0c83bde72991","externalId":"sp5mcwxrdfez3-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:53.104Z","lastModified":"2026-12-24T19:52:53.104Z","location":"http://127.0.0.1:38545/scim/v2/Users/537e4578-00fb-4e46-92fc-0c83bde72991"},"userName":"sp5mcwxrdfez3-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f0630248-03e6-4b93-9dbf-606e300cb80a","externalId":"sp5mcwx4d2kue-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:00.230Z","lastModified":"2026-12-24T19:53:00.230Z","location":"http://127.0.0.1:38545/scim/v2/Users/f0630248-03e6-4b93-9dbf-606e300cb80a"},"userName":"sp5mcwx4d2kue-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx4d2kue-ada%40example.com%22%20or%20userName%20eq%20%22sp5mcwx4d2kue-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f0630248-03e6-4b93-9dbf-606e300cb80a","externalId":"sp5mcwx4d2kue-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:00.230Z","lastModified":"2026-12-24T19:53:00.230Z","location":"http://127.0.0.1:38545/scim/v2/Users/f0630248-03e6-4b93-9dbf-606e300cb80a"},"userName":"sp5mcwx4d2kue-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1836cddb-348f-4ab6-955a-c03f263c30aa","externalId":"sp5mcwxlxzw1t-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:53.269Z","lastModified":"2026-12-24T19:52:53.269Z","location":"http://127.0.0.1:38545/scim/v2/Users/1836cddb-348f-4ab6-955a-c03f263c30aa"},"userName":"sp5mcwxlxzw1t-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d1deca7a-8fd8-4083-89cd-92443d7d0b44","externalId":"sp5mcwxlxzw1t-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:53.278Z","lastModified":"2026-12-24T19:52:53.278Z","location":"http://127.0.0.1:38545/scim/v2/Users/d1deca7a-8fd8-4083-89cd-92443d7d0b44"},"userName":"sp5mcwxlxzw1t-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=%28userName%20eq%20%22sp5mcwxlxzw1t-ada%40example.com%22%20or%20userName%20eq%20%22sp5mcwxlxzw1t-ben%40example.com%22%29%20and%20userName%20eq%20%22sp5mcwxlxzw1t-ben%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d1deca7a-8fd8-4083-89cd-92443d7d0b44","externalId":"sp5mcwxlxzw1t-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:53.278Z","lastModified":"2026-12-24T19:52:53.278Z","location":"http://127.0.0.1:38545/scim/v2/Users/d1deca7a-8fd8-4083-89cd-92443d7d0b44"},"userName":"sp5mcwxlxzw1t-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=%28%28userName%20eq%20%22sp5mcwxlxzw1t-ada%40example.com%22%29%20and%20%28userName%20eq%20%22sp5mcwxlxzw1t-ada%40example.com%22%20or%20userName%20eq%20%22sp5mcwxlxzw1t-ben%40example.com%22%29%29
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f31be136-168a-4045-8d93-b1c8452b9938","externalId":"sp5mcwxl3a71m-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:53.219Z","lastModified":"2026-12-24T19:52:53.219Z","location":"http://127.0.0.1:38545/scim/v2/Users/f31be136-168a-4045-8d93-b1c8452b9938"},"userName":"sp5mcwxl3a71m-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e7aa0fba-93b3-4879-bba3-4d06c66d7bba","externalId":"sp5mcwxl3a71m-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:53.229Z","lastModified":"2026-12-24T19:52:53.229Z","location":"http://127.0.0.1:38545/scim/v2/Users/e7aa0fba-93b3-4879-bba3-4d06c66d7bba"},"userName":"sp5mcwxl3a71m-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxl3a71m-ada%40example.com%22%20or%20userName%20eq%20%22sp5mcwxl3a71m-ben%40example.com%22%20and%20userName%20eq%20%22sp5mcwxl3a71m%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f31be136-168a-4045-8d93-b1c8452b9938","externalId":"sp5mcwxl3a71m-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:53.219Z","lastModified":"2026-12-24T19:52:53.219Z","location":"http://127.0.0.1:38545/scim/v2/Users/f31be136-168a-4045-8d93-b1c8452b9938"},"userName":"sp5mcwxl3a71m-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxl3a71m%40example.com%22%20and%20userName%20eq%20%22sp5mcwxl3a71m-ben%40example.com%22%20or%20userName%20eq%20%22sp5mcwxl3a71m-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f31be136-168a-4045-8d93-b1c8452b9938","externalId":"sp5mcwxl3a71m-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:53.219Z","lastModified":"2026-12-24T19:52:53.219Z","location":"http://127.0.0.1:38545/scim/v2/Users/f31be136-168a-4045-8d93-b1c8452b9938"},"userName":"sp5mcwxl3a71m-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxl3a71m","active":true,"emails":[{"value":"sp5mcwxl3a71m-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s

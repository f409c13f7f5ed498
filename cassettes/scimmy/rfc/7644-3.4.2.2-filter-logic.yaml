---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxwb1we6","emails":[{"primary":true,"type":"work","value":"sp5mcwxwb1we6-ada@example.com"}],"externalId":"sp5mcwxwb1we6-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwb1we6-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"90502541-5771-407c-b6b7-a9bbc025d679","externalId":"sp5mcwxwb1we6-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.863Z","lastModified":"2026-12-20T06:50:34.863Z","location":"http://127.0.0.1:37045/scim/v2/Users/90502541-5771-407c-b6b7-a9bbc025d679"},"userName":"sp5mcwxwb1we6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxwb1we6","active":true,"emails":[{"value":"sp5mcwxwb1we6-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxwb1we6","emails":[{"primary":true,"type":"work","value":"sp5mcwxwb1we6-ben@example.com"}],"externalId":"sp5mcwxwb1we6-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwb1we6-ben@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c3871a8e-2841-42ef-ab77-6e97b46ce13d","externalId":"sp5mcwxwb1we6-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.872Z","lastModified":"2026-12-20T06:50:34.872Z","location":"http://127.0.0.1:37045/scim/v2/Users/c3871a8e-2841-42ef-ab77-6e97b46ce13d"},"userName":"sp5mcwxwb1we6-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxwb1we6","active":true,"emails":[{"value":"sp5mcwxwb1we6-ben@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxwb1we6-ada%40example.com%22%20and%20userName%20eq%20%22sp5mcwxwb1we6-ben%40example.com%22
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxwb1we6-ada%40example.com%22%20and%20id%20eq%20%2290502541-5771-407c-b6b7-a9bbc025d679%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"90502541-5771-407c-b6b7-a9bbc025d679","externalId":"sp5mcwxwb1we6-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.863Z","lastModified":"2026-12-20T06:50:34.863Z","location":"http://127.0.0.1:37045/scim/v2/Users/90502541-5771-407c-b6b7-a9bbc025d679"},"userName":"sp5mcwxwb1we6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxwb1we6","active":true,"emails":[{"value":"sp5mcwxwb1we6-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"80b2e23c-0ef4-40b0-9116-d48bc5b6cbaa","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.870Z","lastModified":"2026-12-20T06:50:34.870Z","location":"http://127.0.0.1:37045/scim/v2/Groups/80b2e23c-0ef4-40b0-9116-d48bc5b6cbaa"},"displayName":"sp5mcwxu952rv-ops"}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4525cf28-1c6d-49a6-ad33-228e2949928e","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.880Z","lastModified":"2026-12-20T06:50:34.880Z","location":"http://127.0.0.1:37045/scim/v2/Groups/4525cf28-1c6d-49a6-ad33-228e2949928e"},"displayName":"sp5mcwxu952rv-dev"}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxu952rv-ops%22%20and%20displayName%20eq%20%22sp5mcwxu952rv-dev%22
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
    url: http://127.0.0.1:37045/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxu952rv-ops%22%20or%20displayName%20eq%20%22sp5mcwxu952rv-dev%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"80b2e23c-0ef4-40b0-9116-d48bc5b6cbaa","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.870Z","lastModified":"2026-12-20T06:50:34.870Z","location":"http://127.0.0.1:37045/scim/v2/Groups/80b2e23c-0ef4-40b0-9116-d48bc5b6cbaa"},"displayName":"sp5mcwxu952rv-ops"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4525cf28-1c6d-49a6-ad33-228e2949928e","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.880Z","lastModified":"2026-12-20T06:50:34.880Z","location":"http://127.0.0.1:37045/scim/v2/Groups/4525cf28-1c6d-49a6-ad33-228e2949928e"},"displayName":"sp5mcwxu952rv-dev"}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxmbndmb","emails":[{"primary":true,"type":"work","value":"sp5mcwxmbndmb-ada@example.com"}],"externalId":"sp5mcwxmbndmb-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxmbndmb-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c3f9961c-e62c-43d3-b1ba-e89c7308b5a3","externalId":"sp5mcwxmbndmb-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.881Z","lastModified":"2026-12-20T06:50:34.881Z","location":"http://127.0.0.1:37045/scim/v2/Users/c3f9961c-e62c-43d3-b1ba-e89c7308b5a3"},"userName":"sp5mcwxmbndmb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxmbndmb","active":true,"emails":[{"value":"sp5mcwxmbndmb-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxmbndmb","emails":[{"primary":true,"type":"work","value":"sp5mcwxmbndmb-ben@example.com"}],"externalId":"sp5mcwxmbndmb-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxmbndmb-ben@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"34805528-c6a0-42a5-a210-7633717cb96e","externalId":"sp5mcwxmbndmb-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.903Z","lastModified":"2026-12-20T06:50:34.903Z","location":"http://127.0.0.1:37045/scim/v2/Users/34805528-c6a0-42a5-a210-7633717cb96e"},"userName":"sp5mcwxmbndmb-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxmbndmb","active":true,"emails":[{"value":"sp5mcwxmbndmb-ben@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxmbndmb-ada%40example.com%22%20AND%20userName%20eq%20%22sp5mcwxmbndmb-ben%40example.com%22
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxmbndmb-ada%40example.com%22%20OR%20userName%20eq%20%22sp5mcwxmbndmb-ben%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c3f9961c-e62c-43d3-b1ba-e89c7308b5a3","externalId":"sp5mcwxmbndmb-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.881Z","lastModified":"2026-12-20T06:50:34.881Z","location":"http://127.0.0.1:37045/scim/v2/Users/c3f9961c-e62c-43d3-b1ba-e89c7308b5a3"},"userName":"sp5mcwxmbndmb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxmbndmb","active":true,"emails":[{"value":"sp5mcwxmbndmb-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"34805528-c6a0-42a5-a210-7633717cb96e","externalId":"sp5mcwxmbndmb-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.903Z","lastModified":"2026-12-20T06:50:34.903Z","location":"http://127.0.0.1:37045/scim/v2/Users/34805528-c6a0-42a5-a210-7633717cb96e"},"userName":"sp5mcwxmbndmb-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxmbndmb","active":true,"emails":[{"value":"sp5mcwxmbndmb-ben@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxaeqcjo","emails":[{"primary":true,"type":"work","value":"sp5mcwxaeqcjo-ada@example.com"}],"externalId":"sp5mcwxaeqcjo-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaeqcjo-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ad510824-b180-4171-80ae-e244cf618c63","externalId":"sp5mcwxaeqcjo-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.154Z","lastModified":"2026-12-20T06:50:36.154Z","location":"http://127.0.0.1:37045/scim/v2/Users/ad510824-b180-4171-80ae-e244cf618c63"},"userName":"sp5mcwxaeqcjo-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxaeqcjo","active":true,"emails":[{"value":"sp5mcwxaeqcjo-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxaeqcjo","emails":[{"primary":true,"type":"work","value":"sp5mcwxaeqcjo-ben@example.com"}],"externalId":"sp5mcwxaeqcjo-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaeqcjo-ben@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bedc2424-506a-41f9-8581-2a6e50d7d4a2","externalId":"sp5mcwxaeqcjo-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.189Z","lastModified":"2026-12-20T06:50:36.189Z","location":"http://127.0.0.1:37045/scim/v2/Users/bedc2424-506a-41f9-8581-2a6e50d7d4a2"},"userName":"sp5mcwxaeqcjo-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxaeqcjo","active":true,"emails":[{"value":"sp5mcwxaeqcjo-ben@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxaeqcjo%22%20and%20not%20%28userName%20eq%20%22sp5mcwxaeqcjo-ada%40example.com%22%29
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bedc2424-506a-41f9-8581-2a6e50d7d4a2","externalId":"sp5mcwxaeqcjo-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.189Z","lastModified":"2026-12-20T06:50:36.189Z","location":"http://127.0.0.1:37045/scim/v2/Users/bedc2424-506a-41f9-8581-2a6e50d7d4a2"},"userName":"sp5mcwxaeqcjo-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxaeqcjo","active":true,"emails":[{"value":"sp5mcwxaeqcjo-ben@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx55yux3","emails":[{"primary":true,"type":"work","value":"sp5mcwx55yux3-ada@example.com"}],"externalId":"sp5mcwx55yux3-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx55yux3-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8430761b-5530-4f8e-adf2-0381b90a2c45","externalId":"sp5mcwx55yux3-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.898Z","lastModified":"2026-12-20T06:50:34.898Z","location":"http://127.0.0.1:37045/scim/v2/Users/8430761b-5530-4f8e-adf2-0381b90a2c45"},"userName":"sp5mcwx55yux3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx55yux3","active":true,"emails":[{"value":"sp5mcwx55yux3-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx55yux3","emails":[{"primary":true,"type":"work","value":"sp5mcwx55yux3-ben@example.com"}],"externalId":"sp5mcwx55yux3-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx55yux3-ben@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"382c8bca-4fad-415d-9294-b99c01980b8e","externalId":"sp5mcwx55yux3-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.921Z","lastModified":"2026-12-20T06:50:34.921Z","location":"http://127.0.0.1:37045/scim/v2/Users/382c8bca-4fad-415d-9294-b99c01980b8e"},"userName":"sp5mcwx55yux3-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx55yux3","active":true,"emails":[{"value":"sp5mcwx55yux3-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwx55yux3","emails":[{"primary":true,"type":"work","value":"sp5mcwx55yux3-cy@example.com"}],"externalId":"sp5mcwx55yux3-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx55yux3-cy@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3ce321f1-70ac-4932-b20b-ce3cf6f4d05a","externalId":"sp5mcwx55yux3-cy-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.958Z","lastModified":"2026-12-20T06:50:34.958Z","location":"http://127.0.0.1:37045/scim/v2/Users/3ce321f1-70ac-4932-b20b-ce3cf6f4d05a"},"userName":"sp5mcwx55yux3-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwx55yux3","active":true,"emails":[{"value":"sp5mcwx55yux3-cy@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20sw%20%22sp5mcwx55yux3%22%20and%20not%20%28userName%20eq%20%22sp5mcwx55yux3-ada%40example.com%22%20or%20userName%20eq%20%22sp5mcwx55yux3-ben%40example.com%22%29
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8430761b-5530-4f8e-adf2-0381b90a2c45","externalId":"sp5mcwx55yux3-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.898Z","lastModified":"2026-12-20T06:50:34.898Z","location":"http://127.0.0.1:37045/scim/v2/Users/8430761b-5530-4f8e-adf2-0381b90a2c45"},"userName":"sp5mcwx55yux3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx55yux3","active":true,"emails":[{"value":"sp5mcwx55yux3-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"382c8bca-4fad-415d-9294-b99c01980b8e","externalId":"sp5mcwx55yux3-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.921Z","lastModified":"2026-12-20T06:50:34.921Z","location":"http://127.0.0.1:37045/scim/v2/Users/382c8bca-4fad-415d-9294-b99c01980b8e"},"userName":"sp5mcwx55yux3-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx55yux3","active":true,"emails":[{"value":"sp5mcwx55yux3-ben@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3ce321f1-70ac-4932-b20b-ce3cf6f4d05a","externalId":"sp5mcwx55yux3-cy-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.958Z","lastModified":"2026-12-20T06:50:34.958Z","location":"http://127.0.0.1:37045/scim/v2/Users/3ce321f1-70ac-4932-b20b-ce3cf6f4d05a"},"userName":"sp5mcwx55yux3-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwx55yux3","active":true,"emails":[{"value":"sp5mcwx55yux3-cy@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":3}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxwm1845","emails":[{"primary":true,"type":"work","value":"sp5mcwxwm1845-ada@example.com"}],"externalId":"sp5mcwxwm1845-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"title":"engineer","userName":"sp5mcwxwm1845-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"02308f2f-298a-4c6f-9f7e-9ff23de9bc29","externalId":"sp5mcwxwm1845-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.494Z","lastModified":"2026-12-20T06:50:35.494Z","location":"http://127.0.0.1:37045/scim/v2/Users/02308f2f-298a-4c6f-9f7e-9ff23de9bc29"},"userName":"sp5mcwxwm1845-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxwm1845","title":"engineer","active":true,"emails":[{"value":"sp5mcwxwm1845-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/02308f2f-298a-4c6f-9f7e-9ff23de9bc29
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"02308f2f-298a-4c6f-9f7e-9ff23de9bc29","externalId":"sp5mcwxwm1845-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.494Z","lastModified":"2026-12-20T06:50:35.494Z","location":"http://127.0.0.1:37045/scim/v2/Users/02308f2f-298a-4c6f-9f7e-9ff23de9bc29"},"userName":"sp5mcwxwm1845-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxwm1845","title":"engineer","active":true,"emails":[{"value":"sp5mcwxwm1845-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxwm1845","emails":[{"primary":true,"type":"work","value":"sp5mcwxwm1845-ben@example.com"}],"externalId":"sp5mcwxwm1845-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwm1845-ben@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"83610dc6-8ea0-4ddb-acff-7310d02b0b24","externalId":"sp5mcwxwm1845-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.528Z","lastModified":"2026-12-20T06:50:35.528Z","location":"http://127.0.0.1:37045/scim/v2/Users/83610dc6-8ea0-4ddb-acff-7310d02b0b24"},"userName":"sp5mcwxwm1845-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxwm1845","active":true,"emails":[{"value":"sp5mcwxwm1845-ben@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxwm1845%22%20and%20not%20%28title%20eq%20%22engineer%22%29
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"83610dc6-8ea0-4ddb-acff-7310d02b0b24","externalId":"sp5mcwxwm1845-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.528Z","lastModified":"2026-12-20T06:50:35.528Z","location":"http://127.0.0.1:37045/scim/v2/Users/83610dc6-8ea0-4ddb-acff-7310d02b0b24"},"userName":"sp5mcwxwm1845-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxwm1845","active":true,"emails":[{"value":"sp5mcwxwm1845-ben@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxrdfez3","emails":[{"primary":true,"type":"work","value":"sp5mcwxrdfez3-ada@example.com"}],"externalId":"sp5mcwxrdfez3-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrdfez3-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"de596905-797a-4768-9f0e-f385383bf6e2","externalId":"sp5mcwxrdfez3-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.868Z","lastModified":"2026-12-20T06:50:34.868Z","location":"http://127.0.0.1:37045/scim/v2/Users/de596905-797a-4768-9f0e-f385383bf6e2"},"userName":"sp5mcwxrdfez3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxrdfez3","active":true,"emails":[{"value":"sp5mcwxrdfez3-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxrdfez3","emails":[{"primary":true,"type":"work","value":"sp5mcwxrdfez3-ben@example.com"}],"externalId":"sp5mcwxrdfez3-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrdfez3-ben@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c89fd8c0-6cd3-49f0-9548-28180b6c229c","externalId":"sp5mcwxrdfez3-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.877Z","lastModified":"2026-12-20T06:50:34.877Z","location":"http://127.0.0.1:37045/scim/v2/Users/c89fd8c0-6cd3-49f0-9548-28180b6c229c"},"userName":"sp5mcwxrdfez3-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxrdfez3","active":true,"emails":[{"value":"sp5mcwxrdfez3-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwxrdfez3","emails":[{"primary":true,"type":"work","value":"sp5mcwxrdfez3-cy@example.com"}],"externalId":"sp5mcwxrdfez3-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrdfez3-cy@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"931caafd-10e2-47b9-9067-2cb9735f5ccc","externalId":"sp5mcwxrdfez3-cy-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.900Z","lastModified":"2026-12-20T06:50:34.900Z","location":"http://127.0.0.1:37045/scim/v2/Users/931caafd-10e2-47b9-9067-2cb9735f5ccc"},"userName":"sp5mcwxrdfez3-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxrdfez3","active":true,"emails":[{"value":"sp5mcwxrdfez3-cy@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxrdfez3-ada%40example.com%22%20or%20userName%20eq%20%22sp5mcwxrdfez3-ben%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"de596905-797a-4768-9f0e-f385383bf6e2","externalId":"sp5mcwxrdfez3-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.868Z","lastModified":"2026-12-20T06:50:34.868Z","location":"http://127.0.0.1:37045/scim/v2/Users/de596905-797a-4768-9f0e-f385383bf6e2"},"userName":"sp5mcwxrdfez3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxrdfez3","active":true,"emails":[{"value":"sp5mcwxrdfez3-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c89fd8c0-6cd3-49f0-9548-28180b6c229c","externalId":"sp5mcwxrdfez3-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.877Z","lastModified":"2026-12-20T06:50:34.877Z","location":"http://127.0.0.1:37045/scim/v2/Users/c89fd8c0-6cd3-49f0-9548-28180b6c229c"},"userName":"sp5mcwxrdfez3-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxrdfez3","active":true,"emails":[{"value":"sp5mcwxrdfez3-ben@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxrdfez3-nobody%40example.com%22%20or%20userName%20eq%20%22sp5mcwxrdfez3-cy%40example.com%22%20or%20userName%20eq%20%22sp5mcwxrdfez3-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"de596905-797a-4768-9f0e-f385383bf6e2","externalId":"sp5mcwxrdfez3-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.868Z","lastModified":"2026-12-20T06:50:34.868Z","location":"http://127.0.0.1:37045/scim/v2/Users/de596905-797a-4768-9f0e-f385383bf6e2"},"userName":"sp5mcwxrdfez3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxrdfez3","active":true,"emails":[{"value":"sp5mcwxrdfez3-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"931caafd-10e2-47b9-9067-2cb9735f5ccc","externalId":"sp5mcwxrdfez3-cy-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.900Z","lastModified":"2026-12-20T06:50:34.900Z","location":"http://127.0.0.1:37045/scim/v2/Users/931caafd-10e2-47b9-9067-2cb9735f5ccc"},"userName":"sp5mcwxrdfez3-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxrdfez3","active":true,"emails":[{"value":"sp5mcwxrdfez3-cy@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx4d2kue","emails":[{"primary":true,"type":"work","value":"sp5mcwx4d2kue-ada@example.com"}],"externalId":"sp5mcwx4d2kue-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4d2kue-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d957e998-7aaa-4406-ba1c-25b3b53b359d","externalId":"sp5mcwx4d2kue-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.152Z","lastModified":"2026-12-20T06:50:36.152Z","location":"http://127.0.0.1:37045/scim/v2/Users/d957e998-7aaa-4406-ba1c-25b3b53b359d"},"userName":"sp5mcwx4d2kue-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4d2kue","active":true,"emails":[{"value":"sp5mcwx4d2kue-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx4d2kue-ada%40example.com%22%20or%20userName%20eq%20%22sp5mcwx4d2kue-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d957e998-7aaa-4406-ba1c-25b3b53b359d","externalId":"sp5mcwx4d2kue-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.152Z","lastModified":"2026-12-20T06:50:36.152Z","location":"http://127.0.0.1:37045/scim/v2/Users/d957e998-7aaa-4406-ba1c-25b3b53b359d"},"userName":"sp5mcwx4d2kue-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4d2kue","active":true,"emails":[{"value":"sp5mcwx4d2kue-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxlxzw1t","emails":[{"primary":true,"type":"work","value":"sp5mcwxlxzw1t-ada@example.com"}],"externalId":"sp5mcwxlxzw1t-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxlxzw1t-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"654126e0-a518-4701-9e0b-62597476d982","externalId":"sp5mcwxlxzw1t-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.880Z","lastModified":"2026-12-20T06:50:34.880Z","location":"http://127.0.0.1:37045/scim/v2/Users/654126e0-a518-4701-9e0b-62597476d982"},"userName":"sp5mcwxlxzw1t-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxlxzw1t","active":true,"emails":[{"value":"sp5mcwxlxzw1t-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxlxzw1t","emails":[{"primary":true,"type":"work","value":"sp5mcwxlxzw1t-ben@example.com"}],"externalId":"sp5mcwxlxzw1t-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxlxzw1t-ben@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3c3aa24b-bbb3-43d1-9ba5-c3832bf9b637","externalId":"sp5mcwxlxzw1t-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.902Z","lastModified":"2026-12-20T06:50:34.902Z","location":"http://127.0.0.1:37045/scim/v2/Users/3c3aa24b-bbb3-43d1-9ba5-c3832bf9b637"},"userName":"sp5mcwxlxzw1t-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxlxzw1t","active":true,"emails":[{"value":"sp5mcwxlxzw1t-ben@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=%28userName%20eq%20%22sp5mcwxlxzw1t-ada%40example.com%22%20or%20userName%20eq%20%22sp5mcwxlxzw1t-ben%40example.com%22%29%20and%20userName%20eq%20%22sp5mcwxlxzw1t-ben%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3c3aa24b-bbb3-43d1-9ba5-c3832bf9b637","externalId":"sp5mcwxlxzw1t-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.902Z","lastModified":"2026-12-20T06:50:34.902Z","location":"http://127.0.0.1:37045/scim/v2/Users/3c3aa24b-bbb3-43d1-9ba5-c3832bf9b637"},"userName":"sp5mcwxlxzw1t-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxlxzw1t","active":true,"emails":[{"value":"sp5mcwxlxzw1t-ben@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=%28%28userName%20eq%20%22sp5mcwxlxzw1t-ada%40example.com%22%29%20and%20%28userName%20eq%20%22sp5mcwxlxzw1t-ada%40example.com%22%20or%20userName%20eq%20%22sp5mcwxlxzw1t-ben%40example.com%22%29%29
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxl3a71m","emails":[{"primary":true,"type":"work","value":"sp5mcwxl3a71m-ada@example.com"}],"externalId":"sp5mcwxl3a71m-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxl3a71m-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"87ce6ea8-6c4b-4ee3-a1e8-61e78dbc0c8c","externalId":"sp5mcwxl3a71m-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.879Z","lastModified":"2026-12-20T06:50:34.879Z","location":"http://127.0.0.1:37045/scim/v2/Users/87ce6ea8-6c4b-4ee3-a1e8-61e78dbc0c8c"},"userName":"sp5mcwxl3a71m-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxl3a71m","active":true,"emails":[{"value":"sp5mcwxl3a71m-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxl3a71m","emails":[{"primary":true,"type":"work","value":"sp5mcwxl3a71m-ben@example.com"}],"externalId":"sp5mcwxl3a71m-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxl3a71m-ben@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"19d1f30a-dec8-4a17-8e8e-2572c59e5f76","externalId":"sp5mcwxl3a71m-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.901Z","lastModified":"2026-12-20T06:50:34.901Z","location":"http://127.0.0.1:37045/scim/v2/Users/19d1f30a-dec8-4a17-8e8e-2572c59e5f76"},"userName":"sp5mcwxl3a71m-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxl3a71m","active":true,"emails":[{"value":"sp5mcwxl3a71m-ben@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxl3a71m-ada%40example.com%22%20or%20userName%20eq%20%22sp5mcwxl3a71m-ben%40example.com%22%20and%20userName%20eq%20%22sp5mcwxl3a71m%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"87ce6ea8-6c4b-4ee3-a1e8-61e78dbc0c8c","externalId":"sp5mcwxl3a71m-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.879Z","lastModified":"2026-12-20T06:50:34.879Z","location":"http://127.0.0.1:37045/scim/v2/Users/87ce6ea8-6c4b-4ee3-a1e8-61e78dbc0c8c"},"userName":"sp5mcwxl3a71m-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxl3a71m","active":true,"emails":[{"value":"sp5mcwxl3a71m-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxl3a71m%40example.com%22%20and%20userName%20eq%20%22sp5mcwxl3a71m-ben%40example.com%22%20or%20userName%20eq%20%22sp5mcwxl3a71m-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"87ce6ea8-6c4b-4ee3-a1e8-61e78dbc0c8c","externalId":"sp5mcwxl3a71m-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.879Z","lastModified":"2026-12-20T06:50:34.879Z","location":"http://127.0.0.1:37045/scim/v2/Users/87ce6ea8-6c4b-4ee3-a1e8-61e78dbc0c8c"},"userName":"sp5mcwxl3a71m-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxl3a71m","active":true,"emails":[{"value":"sp5mcwxl3a71m-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s

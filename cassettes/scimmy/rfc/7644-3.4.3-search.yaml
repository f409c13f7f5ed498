---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxtlijtf","emails":[{"primary":true,"type":"work","value":"sp5mcwxtlijtf-ada@example.com"}],"externalId":"sp5mcwxtlijtf-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxtlijtf-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.attributes
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e53be960-ece3-48c1-b609-d3a90b142e9e","externalId":"sp5mcwxtlijtf-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.292Z","lastModified":"2026-12-20T06:50:36.292Z","location":"http://127.0.0.1:37045/scim/v2/Users/e53be960-ece3-48c1-b609-d3a90b142e9e"},"userName":"sp5mcwxtlijtf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxtlijtf","active":true,"emails":[{"value":"sp5mcwxtlijtf-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"attributes":["userName","name.givenName"],"filter":"userName eq \"sp5mcwxtlijtf-ada@example.com\"","schemas":["urn:ietf:params:scim:api:messages:2.0:SearchRequest"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.attributes
    url: http://127.0.0.1:37045/scim/v2/Users/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"id":"e53be960-ece3-48c1-b609-d3a90b142e9e","userName":"sp5mcwxtlijtf-ada@example.com","name":{"givenName":"Ada"}}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx1pbdrq","emails":[{"primary":true,"type":"work","value":"sp5mcwx1pbdrq-ada@example.com"}],"externalId":"sp5mcwx1pbdrq-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1pbdrq-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.excluded-attributes
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e0a2c8c3-9369-4edc-94cb-ac059975f97c","externalId":"sp5mcwx1pbdrq-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.289Z","lastModified":"2026-12-20T06:50:36.289Z","location":"http://127.0.0.1:37045/scim/v2/Users/e0a2c8c3-9369-4edc-94cb-ac059975f97c"},"userName":"sp5mcwx1pbdrq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1pbdrq","active":true,"emails":[{"value":"sp5mcwx1pbdrq-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"excludedAttributes":["emails","id"],"filter":"userName eq \"sp5mcwx1pbdrq-ada@example.com\"","schemas":["urn:ietf:params:scim:api:messages:2.0:SearchRequest"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.excluded-attributes
    url: http://127.0.0.1:37045/scim/v2/Users/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e0a2c8c3-9369-4edc-94cb-ac059975f97c","externalId":"sp5mcwx1pbdrq-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.289Z","lastModified":"2026-12-20T06:50:36.289Z","location":"http://127.0.0.1:37045/scim/v2/Users/e0a2c8c3-9369-4edc-94cb-ac059975f97c"},"userName":"sp5mcwx1pbdrq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1pbdrq","active":true}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxk1xfvm","emails":[{"primary":true,"type":"work","value":"sp5mcwxk1xfvm-ada@example.com"}],"externalId":"sp5mcwxk1xfvm-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxk1xfvm-ada+it@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.filter-is-not-decoded
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5de38c16-ac29-4628-a327-9c989bf2d0f8","externalId":"sp5mcwxk1xfvm-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.575Z","lastModified":"2026-12-20T06:50:35.575Z","location":"http://127.0.0.1:37045/scim/v2/Users/5de38c16-ac29-4628-a327-9c989bf2d0f8"},"userName":"sp5mcwxk1xfvm-ada+it@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxk1xfvm","active":true,"emails":[{"value":"sp5mcwxk1xfvm-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"filter":"userName eq \"sp5mcwxk1xfvm-ada+it@example.com\"","schemas":["urn:ietf:params:scim:api:messages:2.0:SearchRequest"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.filter-is-not-decoded
    url: http://127.0.0.1:37045/scim/v2/Users/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5de38c16-ac29-4628-a327-9c989bf2d0f8","externalId":"sp5mcwxk1xfvm-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.575Z","lastModified":"2026-12-20T06:50:35.575Z","location":"http://127.0.0.1:37045/scim/v2/Users/5de38c16-ac29-4628-a327-9c989bf2d0f8"},"userName":"sp5mcwxk1xfvm-ada+it@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxk1xfvm","active":true,"emails":[{"value":"sp5mcwxk1xfvm-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxdivysy-one","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.groups
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c26b9f81-0e5f-4b30-a6f3-9591b5b50ed1","meta":{"resourceType":"Group","created":"2026-12-20T06:50:36.280Z","lastModified":"2026-12-20T06:50:36.280Z","location":"http://127.0.0.1:37045/scim/v2/Groups/c26b9f81-0e5f-4b30-a6f3-9591b5b50ed1"},"displayName":"sp5mcwxdivysy-one"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxdivysy-other","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.groups
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"6c99c37a-057e-49b3-936f-6ec6122d0ef6","meta":{"resourceType":"Group","created":"2026-12-20T06:50:36.326Z","lastModified":"2026-12-20T06:50:36.326Z","location":"http://127.0.0.1:37045/scim/v2/Groups/6c99c37a-057e-49b3-936f-6ec6122d0ef6"},"displayName":"sp5mcwxdivysy-other"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"filter":"displayName eq \"sp5mcwxdivysy-one\"","schemas":["urn:ietf:params:scim:api:messages:2.0:SearchRequest"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.groups
    url: http://127.0.0.1:37045/scim/v2/Groups/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c26b9f81-0e5f-4b30-a6f3-9591b5b50ed1","meta":{"resourceType":"Group","created":"2026-12-20T06:50:36.280Z","lastModified":"2026-12-20T06:50:36.280Z","location":"http://127.0.0.1:37045/scim/v2/Groups/c26b9f81-0e5f-4b30-a6f3-9591b5b50ed1"},"displayName":"sp5mcwxdivysy-one"}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"count":1,"filter":"userName zz \"sp5mcwxi2d30a\"","schemas":["urn:ietf:params:scim:api:messages:2.0:SearchRequest"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.invalid-filter
    url: http://127.0.0.1:37045/scim/v2/Users/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidFilter","detail":"Unexpected
      token ''zz \"sp5mcwxi2d30a\"'' in filter"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxs47pjf","emails":[{"primary":true,"type":"work","value":"sp5mcwxs47pjf-ada@example.com"}],"externalId":"sp5mcwxs47pjf-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxs47pjf-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.no-parameters
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d97b92dd-d402-46b8-a93d-926d5d3f1bc2","externalId":"sp5mcwxs47pjf-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.647Z","lastModified":"2026-12-20T06:50:34.647Z","location":"http://127.0.0.1:37045/scim/v2/Users/d97b92dd-d402-46b8-a93d-926d5d3f1bc2"},"userName":"sp5mcwxs47pjf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxs47pjf","active":true,"emails":[{"value":"sp5mcwxs47pjf-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"filter":"userName eq \"sp5mcwxs47pjf-ada@example.com\"","schemas":["urn:ietf:params:scim:api:messages:2.0:SearchRequest"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.no-parameters
    url: http://127.0.0.1:37045/scim/v2/Users/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d97b92dd-d402-46b8-a93d-926d5d3f1bc2","externalId":"sp5mcwxs47pjf-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.647Z","lastModified":"2026-12-20T06:50:34.647Z","location":"http://127.0.0.1:37045/scim/v2/Users/d97b92dd-d402-46b8-a93d-926d5d3f1bc2"},"userName":"sp5mcwxs47pjf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxs47pjf","active":true,"emails":[{"value":"sp5mcwxs47pjf-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:SearchRequest"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.no-parameters
    url: http://127.0.0.1:37045/scim/v2/Users/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"64f43aba-540b-4d5e-bc29-a9f7044f9c7d","externalId":"sp5mcwxib1rod-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.527Z","lastModified":"2026-12-20T06:50:34.673Z","location":"http://127.0.0.1:37045/scim/v2/Users/64f43aba-540b-4d5e-bc29-a9f7044f9c7d"},"userName":"sp5mcwxib1rod-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxib1rod","active":true,"emails":[{"value":"sp5mcwxib1rod-it@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bb843e03-be77-4614-a5ae-42686e9aaf8e","externalId":"sp5mcwxgw9q3d-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.531Z","lastModified":"2026-12-20T06:50:34.531Z","location":"http://127.0.0.1:37045/scim/v2/Users/bb843e03-be77-4614-a5ae-42686e9aaf8e"},"userName":"sp5mcwxgw9q3d-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxgw9q3d","active":true,"emails":[{"value":"sp5mcwxgw9q3d-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2b4d8e31-b0de-43c8-9c87-84923e69b55e","externalId":"sp5mcwxn2s4e6-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.547Z","lastModified":"2026-12-20T06:50:34.547Z","location":"http://127.0.0.1:37045/scim/v2/Users/2b4d8e31-b0de-43c8-9c87-84923e69b55e"},"userName":"sp5mcwxn2s4e6-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxn2s4e6","active":true,"emails":[{"value":"sp5mcwxn2s4e6-ben@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a5af0b41-772c-4479-94f5-80868ffebcdb","externalId":"sp5mcwxgw9q3d-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.556Z","lastModified":"2026-12-20T06:50:34.556Z","location":"http://127.0.0.1:37045/scim/v2/Users/a5af0b41-772c-4479-94f5-80868ffebcdb"},"userName":"sp5mcwxgw9q3d-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxgw9q3d","active":true,"emails":[{"value":"sp5mcwxgw9q3d-ben@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"36eee17a-f3b4-4e5d-8e40-96ba08350246","externalId":"sp5mcwx2hcg21-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.557Z","lastModified":"2026-12-20T06:50:34.557Z","location":"http://127.0.0.1:37045/scim/v2/Users/36eee17a-f3b4-4e5d-8e40-96ba08350246"},"userName":"sp5mcwx2hcg21-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2hcg21","active":true,"emails":[{"value":"sp5mcwx2hcg21-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"55882e49-cb4a-4886-a576-aca67007224b","externalId":"sp5mcwx6lyszh-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.558Z","lastModified":"2026-12-20T06:50:34.558Z","location":"http://127.0.0.1:37045/scim/v2/Users/55882e49-cb4a-4886-a576-aca67007224b"},"userName":"sp5mcwx6lyszh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx6lyszh","active":true,"emails":[{"value":"sp5mcwx6lyszh-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b3278dd6-770e-4361-8143-b76afdb88e1e","externalId":"sp5mcwxq0l9zo-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.559Z","lastModified":"2026-12-20T06:50:34.681Z","location":"http://127.0.0.1:37045/scim/v2/Users/b3278dd6-770e-4361-8143-b76afdb88e1e"},"userName":"sp5mcwxq0l9zo-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwxq0l9zo","active":true,"emails":[{"value":"sp5mcwxq0l9zo-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fde1024e-0d67-4d5b-a58e-3109e6e3c729","externalId":"sp5mcwxn2s4e6-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.580Z","lastModified":"2026-12-20T06:50:34.580Z","location":"http://127.0.0.1:37045/scim/v2/Users/fde1024e-0d67-4d5b-a58e-3109e6e3c729"},"userName":"sp5mcwxn2s4e6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxn2s4e6","active":true,"emails":[{"value":"sp5mcwxn2s4e6-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"309f9bea-5e5b-4529-9426-4c9b3583de8d","externalId":"sp5mcwxpelr6u-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.601Z","lastModified":"2026-12-20T06:50:34.601Z","location":"http://127.0.0.1:37045/scim/v2/Users/309f9bea-5e5b-4529-9426-4c9b3583de8d"},"userName":"sp5mcwxpelr6u-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxpelr6u","active":true,"emails":[{"value":"sp5mcwxpelr6u-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d7e015bd-34b4-470b-9035-87cdd676acfc","externalId":"sp5mcwxt62q6p-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.601Z","lastModified":"2026-12-20T06:50:34.601Z","location":"http://127.0.0.1:37045/scim/v2/Users/d7e015bd-34b4-470b-9035-87cdd676acfc"},"userName":"sp5mcwxt62q6p-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxt62q6p","active":true,"emails":[{"value":"sp5mcwxt62q6p-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ebe63113-91ca-42ae-acdd-fbbf58121646","externalId":"sp5mcwxor4nyf-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.609Z","lastModified":"2026-12-20T06:50:34.609Z","location":"http://127.0.0.1:37045/scim/v2/Users/ebe63113-91ca-42ae-acdd-fbbf58121646"},"userName":"sp5mcwxor4nyf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxor4nyf","active":true,"emails":[{"value":"sp5mcwxor4nyf-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0b31c2f2-a6d0-4a6b-a3f2-1f762e47e377","externalId":"sp5mcwxfuccvz-target-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.612Z","lastModified":"2026-12-20T06:50:34.612Z","location":"http://127.0.0.1:37045/scim/v2/Users/0b31c2f2-a6d0-4a6b-a3f2-1f762e47e377"},"userName":"sp5mcwxfuccvz-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"sp5mcwxfuccvz-before","active":true,"emails":[{"value":"sp5mcwxfuccvz-target@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5a7ec73e-9963-46f3-8d09-30762d5ef016","externalId":"sp5mcwxrlwko2-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.615Z","lastModified":"2026-12-20T06:50:34.615Z","location":"http://127.0.0.1:37045/scim/v2/Users/5a7ec73e-9963-46f3-8d09-30762d5ef016"},"userName":"sp5mcwxrlwko2-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxrlwko2","active":true,"emails":[{"value":"sp5mcwxrlwko2-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a59a715d-025c-4d4d-8e47-933333fdd584","externalId":"sp5mcwx59l59b-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.625Z","lastModified":"2026-12-20T06:50:34.625Z","location":"http://127.0.0.1:37045/scim/v2/Users/a59a715d-025c-4d4d-8e47-933333fdd584"},"userName":"sp5mcwx59l59b-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx59l59b","active":true,"emails":[{"value":"sp5mcwx59l59b-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"97d2a5d0-780c-4984-a237-5faf1364e38e","externalId":"sp5mcwxptkke1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.644Z","lastModified":"2026-12-20T06:50:34.644Z","location":"http://127.0.0.1:37045/scim/v2/Users/97d2a5d0-780c-4984-a237-5faf1364e38e"},"userName":"sp5mcwxptkke1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxptkke1","active":true,"emails":[{"value":"sp5mcwxptkke1-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d97b92dd-d402-46b8-a93d-926d5d3f1bc2","externalId":"sp5mcwxs47pjf-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.647Z","lastModified":"2026-12-20T06:50:34.647Z","location":"http://127.0.0.1:37045/scim/v2/Users/d97b92dd-d402-46b8-a93d-926d5d3f1bc2"},"userName":"sp5mcwxs47pjf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxs47pjf","active":true,"emails":[{"value":"sp5mcwxs47pjf-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1a782858-f45f-41c4-be37-262aeefdff36","externalId":"sp5mcwxq6c5bz-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.651Z","lastModified":"2026-12-20T06:50:34.651Z","location":"http://127.0.0.1:37045/scim/v2/Users/1a782858-f45f-41c4-be37-262aeefdff36"},"userName":"sp5mcwxq6c5bz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxq6c5bz","active":true,"emails":[{"value":"sp5mcwxq6c5bz-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1b906be4-8c3d-4464-b2af-29bff1265c4f","externalId":"sp5mcwx59l59b-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.655Z","lastModified":"2026-12-20T06:50:34.655Z","location":"http://127.0.0.1:37045/scim/v2/Users/1b906be4-8c3d-4464-b2af-29bff1265c4f"},"userName":"sp5mcwx59l59b-ben-sp5mcwx59l59b-ada@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx59l59b","active":true,"emails":[{"value":"sp5mcwx59l59b-ben@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b8c8e8aa-ab05-4d0b-8900-c198d921eeba","externalId":"sp5mcwxyw4vkh-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.657Z","lastModified":"2026-12-20T06:50:34.657Z","location":"http://127.0.0.1:37045/scim/v2/Users/b8c8e8aa-ab05-4d0b-8900-c198d921eeba"},"userName":"sp5mcwxyw4vkh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxyw4vkh","active":true,"emails":[{"value":"sp5mcwxyw4vkh-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1b2d64cc-e4e7-4ef9-8003-8359c40f9c50","externalId":"sp5mcwxuzujpj-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.657Z","lastModified":"2026-12-20T06:50:34.657Z","location":"http://127.0.0.1:37045/scim/v2/Users/1b2d64cc-e4e7-4ef9-8003-8359c40f9c50"},"userName":"sp5mcwxuzujpj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxuzujpj","active":true,"emails":[{"value":"sp5mcwxuzujpj-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":31}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx1ja69m","emails":[{"primary":true,"type":"work","value":"sp5mcwx1ja69m-ada@example.com"}],"externalId":"sp5mcwx1ja69m-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1ja69m-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.paging
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7fd6d762-35c7-4b38-aa85-937b66eeceb0","externalId":"sp5mcwx1ja69m-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.484Z","lastModified":"2026-12-20T06:50:37.484Z","location":"http://127.0.0.1:37045/scim/v2/Users/7fd6d762-35c7-4b38-aa85-937b66eeceb0"},"userName":"sp5mcwx1ja69m-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1ja69m","active":true,"emails":[{"value":"sp5mcwx1ja69m-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx1ja69m","emails":[{"primary":true,"type":"work","value":"sp5mcwx1ja69m-ben@example.com"}],"externalId":"sp5mcwx1ja69m-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1ja69m-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.paging
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1aa4dd41-7adc-4d2c-8ea3-0a7394ecab1a","externalId":"sp5mcwx1ja69m-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.488Z","lastModified":"2026-12-20T06:50:37.488Z","location":"http://127.0.0.1:37045/scim/v2/Users/1aa4dd41-7adc-4d2c-8ea3-0a7394ecab1a"},"userName":"sp5mcwx1ja69m-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx1ja69m","active":true,"emails":[{"value":"sp5mcwx1ja69m-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"count":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:SearchRequest"],"startIndex":1}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.paging
    url: http://127.0.0.1:37045/scim/v2/Users/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7fd6d762-35c7-4b38-aa85-937b66eeceb0","externalId":"sp5mcwx1ja69m-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.484Z","lastModified":"2026-12-20T06:50:37.484Z","location":"http://127.0.0.1:37045/scim/v2/Users/7fd6d762-35c7-4b38-aa85-937b66eeceb0"},"userName":"sp5mcwx1ja69m-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1ja69m","active":true,"emails":[{"value":"sp5mcwx1ja69m-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":10}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"count":2,"schemas":["urn:ietf:params:scim:api:messages:2.0:SearchRequest"],"startIndex":10}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.paging
    url: http://127.0.0.1:37045/scim/v2/Users/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"61711894-1222-4588-8aed-d3277b505eb1","externalId":"sp5mcwxqxesz9-cy-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.498Z","lastModified":"2026-12-20T06:50:37.498Z","location":"http://127.0.0.1:37045/scim/v2/Users/61711894-1222-4588-8aed-d3277b505eb1"},"userName":"sp5mcwxqxesz9-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxqxesz9","active":true,"emails":[{"value":"sp5mcwxqxesz9-cy@example.com","type":"work","primary":true}]}],"startIndex":10,"itemsPerPage":2,"totalResults":10}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx09tknk","emails":[{"primary":true,"type":"work","value":"sp5mcwx09tknk-ben@example.com"}],"externalId":"sp5mcwx09tknk-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx09tknk-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.sort
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4ec63809-9937-4539-a9f1-d6dc3490135b","externalId":"sp5mcwx09tknk-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.265Z","lastModified":"2026-12-20T06:50:35.265Z","location":"http://127.0.0.1:37045/scim/v2/Users/4ec63809-9937-4539-a9f1-d6dc3490135b"},"userName":"sp5mcwx09tknk-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx09tknk","active":true,"emails":[{"value":"sp5mcwx09tknk-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx09tknk","emails":[{"primary":true,"type":"work","value":"sp5mcwx09tknk-ada@example.com"}],"externalId":"sp5mcwx09tknk-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx09tknk-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.sort
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d3a2347f-1fd6-4156-9f50-74877fdf1958","externalId":"sp5mcwx09tknk-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.302Z","lastModified":"2026-12-20T06:50:35.302Z","location":"http://127.0.0.1:37045/scim/v2/Users/d3a2347f-1fd6-4156-9f50-74877fdf1958"},"userName":"sp5mcwx09tknk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx09tknk","active":true,"emails":[{"value":"sp5mcwx09tknk-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"filter":"userName sw \"sp5mcwx09tknk\"","schemas":["urn:ietf:params:scim:api:messages:2.0:SearchRequest"],"sortBy":"name.givenName","sortOrder":"ascending"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.sort
    url: http://127.0.0.1:37045/scim/v2/Users/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d3a2347f-1fd6-4156-9f50-74877fdf1958","externalId":"sp5mcwx09tknk-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.302Z","lastModified":"2026-12-20T06:50:35.302Z","location":"http://127.0.0.1:37045/scim/v2/Users/d3a2347f-1fd6-4156-9f50-74877fdf1958"},"userName":"sp5mcwx09tknk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx09tknk","active":true,"emails":[{"value":"sp5mcwx09tknk-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4ec63809-9937-4539-a9f1-d6dc3490135b","externalId":"sp5mcwx09tknk-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.265Z","lastModified":"2026-12-20T06:50:35.265Z","location":"http://127.0.0.1:37045/scim/v2/Users/4ec63809-9937-4539-a9f1-d6dc3490135b"},"userName":"sp5mcwx09tknk-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx09tknk","active":true,"emails":[{"value":"sp5mcwx09tknk-ben@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"filter":"userName sw \"sp5mcwx09tknk\"","schemas":["urn:ietf:params:scim:api:messages:2.0:SearchRequest"],"sortBy":"name.givenName","sortOrder":"descending"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.sort
    url: http://127.0.0.1:37045/scim/v2/Users/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4ec63809-9937-4539-a9f1-d6dc3490135b","externalId":"sp5mcwx09tknk-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.265Z","lastModified":"2026-12-20T06:50:35.265Z","location":"http://127.0.0.1:37045/scim/v2/Users/4ec63809-9937-4539-a9f1-d6dc3490135b"},"userName":"sp5mcwx09tknk-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx09tknk","active":true,"emails":[{"value":"sp5mcwx09tknk-ben@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d3a2347f-1fd6-4156-9f50-74877fdf1958","externalId":"sp5mcwx09tknk-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.302Z","lastModified":"2026-12-20T06:50:35.302Z","location":"http://127.0.0.1:37045/scim/v2/Users/d3a2347f-1fd6-4156-9f50-74877fdf1958"},"userName":"sp5mcwx09tknk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx09tknk","active":true,"emails":[{"value":"sp5mcwx09tknk-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"One Quill sp5mcwxhtwiod","emails":[{"primary":true,"type":"work","value":"sp5mcwxhtwiod-one@example.com"}],"externalId":"sp5mcwxhtwiod-one-ext","name":{"familyName":"Quill","givenName":"One"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxhtwiod-one@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.users
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3ec68d95-9423-4ea0-9453-787a4dd96368","externalId":"sp5mcwxhtwiod-one-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.274Z","lastModified":"2026-12-20T06:50:36.274Z","location":"http://127.0.0.1:37045/scim/v2/Users/3ec68d95-9423-4ea0-9453-787a4dd96368"},"userName":"sp5mcwxhtwiod-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
      Quill sp5mcwxhtwiod","active":true,"emails":[{"value":"sp5mcwxhtwiod-one@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Other Quill sp5mcwxhtwiod","emails":[{"primary":true,"type":"work","value":"sp5mcwxhtwiod-other@example.com"}],"externalId":"sp5mcwxhtwiod-other-ext","name":{"familyName":"Quill","givenName":"Other"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxhtwiod-other@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.users
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3c0d15ad-726a-4f77-9767-a20b0661557f","externalId":"sp5mcwxhtwiod-other-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.323Z","lastModified":"2026-12-20T06:50:36.323Z","location":"http://127.0.0.1:37045/scim/v2/Users/3c0d15ad-726a-4f77-9767-a20b0661557f"},"userName":"sp5mcwxhtwiod-other@example.com","name":{"familyName":"Quill","givenName":"Other"},"displayName":"Other
      Quill sp5mcwxhtwiod","active":true,"emails":[{"value":"sp5mcwxhtwiod-other@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"filter":"userName eq \"sp5mcwxhtwiod-one@example.com\"","schemas":["urn:ietf:params:scim:api:messages:2.0:SearchRequest"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.users
    url: http://127.0.0.1:37045/scim/v2/Users/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3ec68d95-9423-4ea0-9453-787a4dd96368","externalId":"sp5mcwxhtwiod-one-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.274Z","lastModified":"2026-12-20T06:50:36.274Z","location":"http://127.0.0.1:37045/scim/v2/Users/3ec68d95-9423-4ea0-9453-787a4dd96368"},"userName":"sp5mcwxhtwiod-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
      Quill sp5mcwxhtwiod","active":true,"emails":[{"value":"sp5mcwxhtwiod-one@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s

---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxspq3wj","emails":[{"primary":true,"type":"work","value":"sp5mcwxspq3wj-ben@example.com"}],"externalId":"sp5mcwxspq3wj-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxspq3wj-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.before-paging
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a2d68cff-7989-4c3f-9a15-e1ed79f836ad","externalId":"sp5mcwxspq3wj-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.536Z","lastModified":"2026-12-20T06:50:35.536Z","location":"http://127.0.0.1:37045/scim/v2/Users/a2d68cff-7989-4c3f-9a15-e1ed79f836ad"},"userName":"sp5mcwxspq3wj-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxspq3wj","active":true,"emails":[{"value":"sp5mcwxspq3wj-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwxspq3wj","emails":[{"primary":true,"type":"work","value":"sp5mcwxspq3wj-cy@example.com"}],"externalId":"sp5mcwxspq3wj-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxspq3wj-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.before-paging
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1769b153-d9c8-415e-be04-5de3b31d069b","externalId":"sp5mcwxspq3wj-cy-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.593Z","lastModified":"2026-12-20T06:50:35.593Z","location":"http://127.0.0.1:37045/scim/v2/Users/1769b153-d9c8-415e-be04-5de3b31d069b"},"userName":"sp5mcwxspq3wj-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxspq3wj","active":true,"emails":[{"value":"sp5mcwxspq3wj-cy@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxspq3wj","emails":[{"primary":true,"type":"work","value":"sp5mcwxspq3wj-ada@example.com"}],"externalId":"sp5mcwxspq3wj-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxspq3wj-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.before-paging
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3b66eee8-1cf2-49f7-9754-34e2affec49c","externalId":"sp5mcwxspq3wj-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.617Z","lastModified":"2026-12-20T06:50:35.617Z","location":"http://127.0.0.1:37045/scim/v2/Users/3b66eee8-1cf2-49f7-9754-34e2affec49c"},"userName":"sp5mcwxspq3wj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxspq3wj","active":true,"emails":[{"value":"sp5mcwxspq3wj-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.sort.before-paging
    url: http://127.0.0.1:37045/scim/v2/Users?sortBy=userName&sortOrder=ascending&filter=userName%20sw%20%22sp5mcwxspq3wj%22&startIndex=1&count=2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3b66eee8-1cf2-49f7-9754-34e2affec49c","externalId":"sp5mcwxspq3wj-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.617Z","lastModified":"2026-12-20T06:50:35.617Z","location":"http://127.0.0.1:37045/scim/v2/Users/3b66eee8-1cf2-49f7-9754-34e2affec49c"},"userName":"sp5mcwxspq3wj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxspq3wj","active":true,"emails":[{"value":"sp5mcwxspq3wj-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a2d68cff-7989-4c3f-9a15-e1ed79f836ad","externalId":"sp5mcwxspq3wj-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.536Z","lastModified":"2026-12-20T06:50:35.536Z","location":"http://127.0.0.1:37045/scim/v2/Users/a2d68cff-7989-4c3f-9a15-e1ed79f836ad"},"userName":"sp5mcwxspq3wj-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxspq3wj","active":true,"emails":[{"value":"sp5mcwxspq3wj-ben@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":2,"totalResults":3}'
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
      - rfc.sort.before-paging
    url: http://127.0.0.1:37045/scim/v2/Users?sortBy=userName&sortOrder=ascending&filter=userName%20sw%20%22sp5mcwxspq3wj%22&startIndex=3&count=2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1769b153-d9c8-415e-be04-5de3b31d069b","externalId":"sp5mcwxspq3wj-cy-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.593Z","lastModified":"2026-12-20T06:50:35.593Z","location":"http://127.0.0.1:37045/scim/v2/Users/1769b153-d9c8-415e-be04-5de3b31d069b"},"userName":"sp5mcwxspq3wj-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxspq3wj","active":true,"emails":[{"value":"sp5mcwxspq3wj-cy@example.com","type":"work","primary":true}]}],"startIndex":3,"itemsPerPage":2,"totalResults":3}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxn2s4e6","emails":[{"primary":true,"type":"work","value":"sp5mcwxn2s4e6-ben@example.com"}],"externalId":"sp5mcwxn2s4e6-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxn2s4e6-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.date-time
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2b4d8e31-b0de-43c8-9c87-84923e69b55e","externalId":"sp5mcwxn2s4e6-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.547Z","lastModified":"2026-12-20T06:50:34.547Z","location":"http://127.0.0.1:37045/scim/v2/Users/2b4d8e31-b0de-43c8-9c87-84923e69b55e"},"userName":"sp5mcwxn2s4e6-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxn2s4e6","active":true,"emails":[{"value":"sp5mcwxn2s4e6-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxn2s4e6","emails":[{"primary":true,"type":"work","value":"sp5mcwxn2s4e6-ada@example.com"}],"externalId":"sp5mcwxn2s4e6-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxn2s4e6-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.date-time
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fde1024e-0d67-4d5b-a58e-3109e6e3c729","externalId":"sp5mcwxn2s4e6-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.580Z","lastModified":"2026-12-20T06:50:34.580Z","location":"http://127.0.0.1:37045/scim/v2/Users/fde1024e-0d67-4d5b-a58e-3109e6e3c729"},"userName":"sp5mcwxn2s4e6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxn2s4e6","active":true,"emails":[{"value":"sp5mcwxn2s4e6-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.sort.date-time
    url: http://127.0.0.1:37045/scim/v2/Users?sortBy=meta.created&sortOrder=descending&filter=userName%20sw%20%22sp5mcwxn2s4e6%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fde1024e-0d67-4d5b-a58e-3109e6e3c729","externalId":"sp5mcwxn2s4e6-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.580Z","lastModified":"2026-12-20T06:50:34.580Z","location":"http://127.0.0.1:37045/scim/v2/Users/fde1024e-0d67-4d5b-a58e-3109e6e3c729"},"userName":"sp5mcwxn2s4e6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxn2s4e6","active":true,"emails":[{"value":"sp5mcwxn2s4e6-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2b4d8e31-b0de-43c8-9c87-84923e69b55e","externalId":"sp5mcwxn2s4e6-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.547Z","lastModified":"2026-12-20T06:50:34.547Z","location":"http://127.0.0.1:37045/scim/v2/Users/2b4d8e31-b0de-43c8-9c87-84923e69b55e"},"userName":"sp5mcwxn2s4e6-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxn2s4e6","active":true,"emails":[{"value":"sp5mcwxn2s4e6-ben@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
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
      - rfc.sort.date-time
    url: http://127.0.0.1:37045/scim/v2/Users?sortBy=meta.created&sortOrder=ascending&filter=userName%20sw%20%22sp5mcwxn2s4e6%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2b4d8e31-b0de-43c8-9c87-84923e69b55e","externalId":"sp5mcwxn2s4e6-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.547Z","lastModified":"2026-12-20T06:50:34.547Z","location":"http://127.0.0.1:37045/scim/v2/Users/2b4d8e31-b0de-43c8-9c87-84923e69b55e"},"userName":"sp5mcwxn2s4e6-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxn2s4e6","active":true,"emails":[{"value":"sp5mcwxn2s4e6-ben@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fde1024e-0d67-4d5b-a58e-3109e6e3c729","externalId":"sp5mcwxn2s4e6-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.580Z","lastModified":"2026-12-20T06:50:34.580Z","location":"http://127.0.0.1:37045/scim/v2/Users/fde1024e-0d67-4d5b-a58e-3109e6e3c729"},"userName":"sp5mcwxn2s4e6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxn2s4e6","active":true,"emails":[{"value":"sp5mcwxn2s4e6-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxt7nypf","emails":[{"primary":true,"type":"work","value":"sp5mcwxt7nypf-ben@example.com"}],"externalId":"sp5mcwxt7nypf-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxt7nypf-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.default-ascending
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"aedf96b6-b890-466a-b66c-19b74b10e37c","externalId":"sp5mcwxt7nypf-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.227Z","lastModified":"2026-12-20T06:50:36.227Z","location":"http://127.0.0.1:37045/scim/v2/Users/aedf96b6-b890-466a-b66c-19b74b10e37c"},"userName":"sp5mcwxt7nypf-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxt7nypf","active":true,"emails":[{"value":"sp5mcwxt7nypf-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwxt7nypf","emails":[{"primary":true,"type":"work","value":"sp5mcwxt7nypf-cy@example.com"}],"externalId":"sp5mcwxt7nypf-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxt7nypf-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.default-ascending
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b64f1d13-640e-4f1d-bb1e-1e83525a83d6","externalId":"sp5mcwxt7nypf-cy-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.257Z","lastModified":"2026-12-20T06:50:36.257Z","location":"http://127.0.0.1:37045/scim/v2/Users/b64f1d13-640e-4f1d-bb1e-1e83525a83d6"},"userName":"sp5mcwxt7nypf-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxt7nypf","active":true,"emails":[{"value":"sp5mcwxt7nypf-cy@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxt7nypf","emails":[{"primary":true,"type":"work","value":"sp5mcwxt7nypf-ada@example.com"}],"externalId":"sp5mcwxt7nypf-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxt7nypf-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.default-ascending
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9ef3ceb7-d968-4527-b710-6f893fac5c01","externalId":"sp5mcwxt7nypf-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.288Z","lastModified":"2026-12-20T06:50:36.288Z","location":"http://127.0.0.1:37045/scim/v2/Users/9ef3ceb7-d968-4527-b710-6f893fac5c01"},"userName":"sp5mcwxt7nypf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxt7nypf","active":true,"emails":[{"value":"sp5mcwxt7nypf-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.sort.default-ascending
    url: http://127.0.0.1:37045/scim/v2/Users?sortBy=userName&filter=userName%20sw%20%22sp5mcwxt7nypf%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9ef3ceb7-d968-4527-b710-6f893fac5c01","externalId":"sp5mcwxt7nypf-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.288Z","lastModified":"2026-12-20T06:50:36.288Z","location":"http://127.0.0.1:37045/scim/v2/Users/9ef3ceb7-d968-4527-b710-6f893fac5c01"},"userName":"sp5mcwxt7nypf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxt7nypf","active":true,"emails":[{"value":"sp5mcwxt7nypf-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"aedf96b6-b890-466a-b66c-19b74b10e37c","externalId":"sp5mcwxt7nypf-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.227Z","lastModified":"2026-12-20T06:50:36.227Z","location":"http://127.0.0.1:37045/scim/v2/Users/aedf96b6-b890-466a-b66c-19b74b10e37c"},"userName":"sp5mcwxt7nypf-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxt7nypf","active":true,"emails":[{"value":"sp5mcwxt7nypf-ben@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b64f1d13-640e-4f1d-bb1e-1e83525a83d6","externalId":"sp5mcwxt7nypf-cy-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.257Z","lastModified":"2026-12-20T06:50:36.257Z","location":"http://127.0.0.1:37045/scim/v2/Users/b64f1d13-640e-4f1d-bb1e-1e83525a83d6"},"userName":"sp5mcwxt7nypf-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxt7nypf","active":true,"emails":[{"value":"sp5mcwxt7nypf-cy@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":3}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxgzjunk","emails":[{"primary":true,"type":"work","value":"sp5mcwxgzjunk-ada@example.com"}],"externalId":"sp5mcwxgzjunk-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"zoo"},"userName":"sp5mcwxgzjunk-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.extension
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"b33e94bf-e38a-447b-ad8c-1de7954bf0e5","externalId":"sp5mcwxgzjunk-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.007Z","lastModified":"2026-12-20T06:50:35.007Z","location":"http://127.0.0.1:37045/scim/v2/Users/b33e94bf-e38a-447b-ad8c-1de7954bf0e5"},"userName":"sp5mcwxgzjunk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxgzjunk","active":true,"emails":[{"value":"sp5mcwxgzjunk-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"zoo"}}'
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
      - rfc.sort.extension
    url: http://127.0.0.1:37045/scim/v2/Users/b33e94bf-e38a-447b-ad8c-1de7954bf0e5
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"b33e94bf-e38a-447b-ad8c-1de7954bf0e5","externalId":"sp5mcwxgzjunk-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.007Z","lastModified":"2026-12-20T06:50:35.007Z","location":"http://127.0.0.1:37045/scim/v2/Users/b33e94bf-e38a-447b-ad8c-1de7954bf0e5"},"userName":"sp5mcwxgzjunk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxgzjunk","active":true,"emails":[{"value":"sp5mcwxgzjunk-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"zoo"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxgzjunk","emails":[{"primary":true,"type":"work","value":"sp5mcwxgzjunk-ben@example.com"}],"externalId":"sp5mcwxgzjunk-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"art"},"userName":"sp5mcwxgzjunk-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.extension
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"6c279f9c-1379-467d-867a-17ad5c9610bc","externalId":"sp5mcwxgzjunk-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.033Z","lastModified":"2026-12-20T06:50:35.033Z","location":"http://127.0.0.1:37045/scim/v2/Users/6c279f9c-1379-467d-867a-17ad5c9610bc"},"userName":"sp5mcwxgzjunk-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxgzjunk","active":true,"emails":[{"value":"sp5mcwxgzjunk-ben@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"art"}}'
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
      - rfc.sort.extension
    url: http://127.0.0.1:37045/scim/v2/Users/6c279f9c-1379-467d-867a-17ad5c9610bc
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"6c279f9c-1379-467d-867a-17ad5c9610bc","externalId":"sp5mcwxgzjunk-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.033Z","lastModified":"2026-12-20T06:50:35.033Z","location":"http://127.0.0.1:37045/scim/v2/Users/6c279f9c-1379-467d-867a-17ad5c9610bc"},"userName":"sp5mcwxgzjunk-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxgzjunk","active":true,"emails":[{"value":"sp5mcwxgzjunk-ben@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"art"}}'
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
      - rfc.sort.extension
    url: http://127.0.0.1:37045/scim/v2/Users?sortBy=urn%3Aietf%3Aparams%3Ascim%3Aschemas%3Aextension%3Aenterprise%3A2.0%3AUser%3Adepartment&sortOrder=ascending&filter=userName%20sw%20%22sp5mcwxgzjunk%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"b33e94bf-e38a-447b-ad8c-1de7954bf0e5","externalId":"sp5mcwxgzjunk-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.007Z","lastModified":"2026-12-20T06:50:35.007Z","location":"http://127.0.0.1:37045/scim/v2/Users/b33e94bf-e38a-447b-ad8c-1de7954bf0e5"},"userName":"sp5mcwxgzjunk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxgzjunk","active":true,"emails":[{"value":"sp5mcwxgzjunk-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"zoo"}},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"6c279f9c-1379-467d-867a-17ad5c9610bc","externalId":"sp5mcwxgzjunk-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.033Z","lastModified":"2026-12-20T06:50:35.033Z","location":"http://127.0.0.1:37045/scim/v2/Users/6c279f9c-1379-467d-867a-17ad5c9610bc"},"userName":"sp5mcwxgzjunk-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxgzjunk","active":true,"emails":[{"value":"sp5mcwxgzjunk-ben@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"art"}}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxblp401","emails":[{"primary":true,"type":"work","value":"sp5mcwxblp401-ben@example.com"}],"externalId":"sp5mcwxblp401-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxblp401-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.first-value
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"886736f4-4623-4d4d-9f2e-d2dacc33eab8","externalId":"sp5mcwxblp401-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.243Z","lastModified":"2026-12-20T06:50:35.243Z","location":"http://127.0.0.1:37045/scim/v2/Users/886736f4-4623-4d4d-9f2e-d2dacc33eab8"},"userName":"sp5mcwxblp401-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxblp401","active":true,"emails":[{"value":"sp5mcwxblp401-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxblp401","emails":[{"type":"work","value":"sp5mcwxblp401-a@example.com"},{"type":"home","value":"sp5mcwxblp401-z@example.com"}],"externalId":"sp5mcwxblp401-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxblp401-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.first-value
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fb5ce623-73bc-4b51-96ab-cdd81ed7ace7","externalId":"sp5mcwxblp401-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.254Z","lastModified":"2026-12-20T06:50:35.254Z","location":"http://127.0.0.1:37045/scim/v2/Users/fb5ce623-73bc-4b51-96ab-cdd81ed7ace7"},"userName":"sp5mcwxblp401-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxblp401","active":true,"emails":[{"value":"sp5mcwxblp401-a@example.com","type":"work"},{"value":"sp5mcwxblp401-z@example.com","type":"home"}]}'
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
      - rfc.sort.first-value
    url: http://127.0.0.1:37045/scim/v2/Users/fb5ce623-73bc-4b51-96ab-cdd81ed7ace7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fb5ce623-73bc-4b51-96ab-cdd81ed7ace7","externalId":"sp5mcwxblp401-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.254Z","lastModified":"2026-12-20T06:50:35.254Z","location":"http://127.0.0.1:37045/scim/v2/Users/fb5ce623-73bc-4b51-96ab-cdd81ed7ace7"},"userName":"sp5mcwxblp401-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxblp401","active":true,"emails":[{"value":"sp5mcwxblp401-a@example.com","type":"work"},{"value":"sp5mcwxblp401-z@example.com","type":"home"}]}'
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
      - rfc.sort.first-value
    url: http://127.0.0.1:37045/scim/v2/Users?sortBy=emails.value&sortOrder=ascending&filter=userName%20sw%20%22sp5mcwxblp401%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"886736f4-4623-4d4d-9f2e-d2dacc33eab8","externalId":"sp5mcwxblp401-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.243Z","lastModified":"2026-12-20T06:50:35.243Z","location":"http://127.0.0.1:37045/scim/v2/Users/886736f4-4623-4d4d-9f2e-d2dacc33eab8"},"userName":"sp5mcwxblp401-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxblp401","active":true,"emails":[{"value":"sp5mcwxblp401-ben@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fb5ce623-73bc-4b51-96ab-cdd81ed7ace7","externalId":"sp5mcwxblp401-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.254Z","lastModified":"2026-12-20T06:50:35.254Z","location":"http://127.0.0.1:37045/scim/v2/Users/fb5ce623-73bc-4b51-96ab-cdd81ed7ace7"},"userName":"sp5mcwxblp401-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxblp401","active":true,"emails":[{"value":"sp5mcwxblp401-a@example.com","type":"work"},{"value":"sp5mcwxblp401-z@example.com","type":"home"}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxijyho5-b","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.groups
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"66dad2ad-bb0b-4708-8ad7-85018ea53d6d","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.986Z","lastModified":"2026-12-20T06:50:34.986Z","location":"http://127.0.0.1:37045/scim/v2/Groups/66dad2ad-bb0b-4708-8ad7-85018ea53d6d"},"displayName":"sp5mcwxijyho5-b"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxijyho5-c","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.groups
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"3f6a9c3b-d542-46c6-9929-ff185a5170e5","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.003Z","lastModified":"2026-12-20T06:50:35.003Z","location":"http://127.0.0.1:37045/scim/v2/Groups/3f6a9c3b-d542-46c6-9929-ff185a5170e5"},"displayName":"sp5mcwxijyho5-c"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxijyho5-a","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.groups
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"15a3fa3f-b0dc-4a2a-9c92-44587ecaa608","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.014Z","lastModified":"2026-12-20T06:50:35.014Z","location":"http://127.0.0.1:37045/scim/v2/Groups/15a3fa3f-b0dc-4a2a-9c92-44587ecaa608"},"displayName":"sp5mcwxijyho5-a"}'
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
      - rfc.sort.groups
    url: http://127.0.0.1:37045/scim/v2/Groups?filter=displayName%20sw%20%22sp5mcwxijyho5%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"66dad2ad-bb0b-4708-8ad7-85018ea53d6d","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.986Z","lastModified":"2026-12-20T06:50:34.986Z","location":"http://127.0.0.1:37045/scim/v2/Groups/66dad2ad-bb0b-4708-8ad7-85018ea53d6d"},"displayName":"sp5mcwxijyho5-b"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"3f6a9c3b-d542-46c6-9929-ff185a5170e5","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.003Z","lastModified":"2026-12-20T06:50:35.003Z","location":"http://127.0.0.1:37045/scim/v2/Groups/3f6a9c3b-d542-46c6-9929-ff185a5170e5"},"displayName":"sp5mcwxijyho5-c"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"15a3fa3f-b0dc-4a2a-9c92-44587ecaa608","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.014Z","lastModified":"2026-12-20T06:50:35.014Z","location":"http://127.0.0.1:37045/scim/v2/Groups/15a3fa3f-b0dc-4a2a-9c92-44587ecaa608"},"displayName":"sp5mcwxijyho5-a"}],"startIndex":1,"itemsPerPage":20,"totalResults":3}'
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
      - rfc.sort.groups
    url: http://127.0.0.1:37045/scim/v2/Groups?sortBy=displayName&sortOrder=ascending&filter=displayName%20sw%20%22sp5mcwxijyho5%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"15a3fa3f-b0dc-4a2a-9c92-44587ecaa608","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.014Z","lastModified":"2026-12-20T06:50:35.014Z","location":"http://127.0.0.1:37045/scim/v2/Groups/15a3fa3f-b0dc-4a2a-9c92-44587ecaa608"},"displayName":"sp5mcwxijyho5-a"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"66dad2ad-bb0b-4708-8ad7-85018ea53d6d","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.986Z","lastModified":"2026-12-20T06:50:34.986Z","location":"http://127.0.0.1:37045/scim/v2/Groups/66dad2ad-bb0b-4708-8ad7-85018ea53d6d"},"displayName":"sp5mcwxijyho5-b"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"3f6a9c3b-d542-46c6-9929-ff185a5170e5","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.003Z","lastModified":"2026-12-20T06:50:35.003Z","location":"http://127.0.0.1:37045/scim/v2/Groups/3f6a9c3b-d542-46c6-9929-ff185a5170e5"},"displayName":"sp5mcwxijyho5-c"}],"startIndex":1,"itemsPerPage":20,"totalResults":3}'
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
      - rfc.sort.groups
    url: http://127.0.0.1:37045/scim/v2/Groups?sortBy=displayName&sortOrder=descending&filter=displayName%20sw%20%22sp5mcwxijyho5%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"3f6a9c3b-d542-46c6-9929-ff185a5170e5","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.003Z","lastModified":"2026-12-20T06:50:35.003Z","location":"http://127.0.0.1:37045/scim/v2/Groups/3f6a9c3b-d542-46c6-9929-ff185a5170e5"},"displayName":"sp5mcwxijyho5-c"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"66dad2ad-bb0b-4708-8ad7-85018ea53d6d","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.986Z","lastModified":"2026-12-20T06:50:34.986Z","location":"http://127.0.0.1:37045/scim/v2/Groups/66dad2ad-bb0b-4708-8ad7-85018ea53d6d"},"displayName":"sp5mcwxijyho5-b"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"15a3fa3f-b0dc-4a2a-9c92-44587ecaa608","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.014Z","lastModified":"2026-12-20T06:50:35.014Z","location":"http://127.0.0.1:37045/scim/v2/Groups/15a3fa3f-b0dc-4a2a-9c92-44587ecaa608"},"displayName":"sp5mcwxijyho5-a"}],"startIndex":1,"itemsPerPage":20,"totalResults":3}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxick41z","emails":[{"primary":true,"type":"work","value":"sp5mcwxick41z-Ben@example.com"}],"externalId":"sp5mcwxick41z-Ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxick41z-Ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.ignores-case
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c8992ae1-91e1-47d8-9186-01b1fd2e4c0d","externalId":"sp5mcwxick41z-Ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.226Z","lastModified":"2026-12-20T06:50:36.226Z","location":"http://127.0.0.1:37045/scim/v2/Users/c8992ae1-91e1-47d8-9186-01b1fd2e4c0d"},"userName":"sp5mcwxick41z-Ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxick41z","active":true,"emails":[{"value":"sp5mcwxick41z-Ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxick41z","emails":[{"primary":true,"type":"work","value":"sp5mcwxick41z-ada@example.com"}],"externalId":"sp5mcwxick41z-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxick41z-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.ignores-case
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"da7bb59e-b838-4f20-8ab0-ef5fb58a3e39","externalId":"sp5mcwxick41z-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.256Z","lastModified":"2026-12-20T06:50:36.256Z","location":"http://127.0.0.1:37045/scim/v2/Users/da7bb59e-b838-4f20-8ab0-ef5fb58a3e39"},"userName":"sp5mcwxick41z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxick41z","active":true,"emails":[{"value":"sp5mcwxick41z-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.sort.ignores-case
    url: http://127.0.0.1:37045/scim/v2/Users?sortBy=userName&sortOrder=ascending&filter=userName%20sw%20%22sp5mcwxick41z%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"da7bb59e-b838-4f20-8ab0-ef5fb58a3e39","externalId":"sp5mcwxick41z-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.256Z","lastModified":"2026-12-20T06:50:36.256Z","location":"http://127.0.0.1:37045/scim/v2/Users/da7bb59e-b838-4f20-8ab0-ef5fb58a3e39"},"userName":"sp5mcwxick41z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxick41z","active":true,"emails":[{"value":"sp5mcwxick41z-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c8992ae1-91e1-47d8-9186-01b1fd2e4c0d","externalId":"sp5mcwxick41z-Ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.226Z","lastModified":"2026-12-20T06:50:36.226Z","location":"http://127.0.0.1:37045/scim/v2/Users/c8992ae1-91e1-47d8-9186-01b1fd2e4c0d"},"userName":"sp5mcwxick41z-Ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxick41z","active":true,"emails":[{"value":"sp5mcwxick41z-Ben@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxptkke1","emails":[{"primary":true,"type":"work","value":"sp5mcwxptkke1-ada@example.com"}],"externalId":"sp5mcwxptkke1-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxptkke1-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.missing-values
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"97d2a5d0-780c-4984-a237-5faf1364e38e","externalId":"sp5mcwxptkke1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.644Z","lastModified":"2026-12-20T06:50:34.644Z","location":"http://127.0.0.1:37045/scim/v2/Users/97d2a5d0-780c-4984-a237-5faf1364e38e"},"userName":"sp5mcwxptkke1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxptkke1","active":true,"emails":[{"value":"sp5mcwxptkke1-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxptkke1","emails":[{"primary":true,"type":"work","value":"sp5mcwxptkke1-ben@example.com"}],"externalId":"sp5mcwxptkke1-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"title":"engineer","userName":"sp5mcwxptkke1-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.missing-values
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5328fa49-0cf3-4244-9e20-ea57243ceb1f","externalId":"sp5mcwxptkke1-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.670Z","lastModified":"2026-12-20T06:50:34.670Z","location":"http://127.0.0.1:37045/scim/v2/Users/5328fa49-0cf3-4244-9e20-ea57243ceb1f"},"userName":"sp5mcwxptkke1-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxptkke1","title":"engineer","active":true,"emails":[{"value":"sp5mcwxptkke1-ben@example.com","type":"work","primary":true}]}'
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
      - rfc.sort.missing-values
    url: http://127.0.0.1:37045/scim/v2/Users/5328fa49-0cf3-4244-9e20-ea57243ceb1f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5328fa49-0cf3-4244-9e20-ea57243ceb1f","externalId":"sp5mcwxptkke1-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.670Z","lastModified":"2026-12-20T06:50:34.670Z","location":"http://127.0.0.1:37045/scim/v2/Users/5328fa49-0cf3-4244-9e20-ea57243ceb1f"},"userName":"sp5mcwxptkke1-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxptkke1","title":"engineer","active":true,"emails":[{"value":"sp5mcwxptkke1-ben@example.com","type":"work","primary":true}]}'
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
      - rfc.sort.missing-values
    url: http://127.0.0.1:37045/scim/v2/Users?sortBy=title&sortOrder=ascending&filter=userName%20sw%20%22sp5mcwxptkke1%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5328fa49-0cf3-4244-9e20-ea57243ceb1f","externalId":"sp5mcwxptkke1-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.670Z","lastModified":"2026-12-20T06:50:34.670Z","location":"http://127.0.0.1:37045/scim/v2/Users/5328fa49-0cf3-4244-9e20-ea57243ceb1f"},"userName":"sp5mcwxptkke1-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxptkke1","title":"engineer","active":true,"emails":[{"value":"sp5mcwxptkke1-ben@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"97d2a5d0-780c-4984-a237-5faf1364e38e","externalId":"sp5mcwxptkke1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.644Z","lastModified":"2026-12-20T06:50:34.644Z","location":"http://127.0.0.1:37045/scim/v2/Users/97d2a5d0-780c-4984-a237-5faf1364e38e"},"userName":"sp5mcwxptkke1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxptkke1","active":true,"emails":[{"value":"sp5mcwxptkke1-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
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
      - rfc.sort.missing-values
    url: http://127.0.0.1:37045/scim/v2/Users?sortBy=title&sortOrder=descending&filter=userName%20sw%20%22sp5mcwxptkke1%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"97d2a5d0-780c-4984-a237-5faf1364e38e","externalId":"sp5mcwxptkke1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.644Z","lastModified":"2026-12-20T06:50:34.644Z","location":"http://127.0.0.1:37045/scim/v2/Users/97d2a5d0-780c-4984-a237-5faf1364e38e"},"userName":"sp5mcwxptkke1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxptkke1","active":true,"emails":[{"value":"sp5mcwxptkke1-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5328fa49-0cf3-4244-9e20-ea57243ceb1f","externalId":"sp5mcwxptkke1-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.670Z","lastModified":"2026-12-20T06:50:34.670Z","location":"http://127.0.0.1:37045/scim/v2/Users/5328fa49-0cf3-4244-9e20-ea57243ceb1f"},"userName":"sp5mcwxptkke1-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxptkke1","title":"engineer","active":true,"emails":[{"value":"sp5mcwxptkke1-ben@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx826cqj","emails":[{"primary":true,"type":"work","value":"sp5mcwx826cqj-ben@example.com"}],"externalId":"sp5mcwx826cqj-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx826cqj-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.name-ignores-case
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9bbc42b8-2f51-4d45-b027-6552ee22aa2b","externalId":"sp5mcwx826cqj-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.010Z","lastModified":"2026-12-20T06:50:35.010Z","location":"http://127.0.0.1:37045/scim/v2/Users/9bbc42b8-2f51-4d45-b027-6552ee22aa2b"},"userName":"sp5mcwx826cqj-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx826cqj","active":true,"emails":[{"value":"sp5mcwx826cqj-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx826cqj","emails":[{"primary":true,"type":"work","value":"sp5mcwx826cqj-ada@example.com"}],"externalId":"sp5mcwx826cqj-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx826cqj-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.name-ignores-case
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e5166996-8e1b-412b-8976-42bc9c134eec","externalId":"sp5mcwx826cqj-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.022Z","lastModified":"2026-12-20T06:50:35.022Z","location":"http://127.0.0.1:37045/scim/v2/Users/e5166996-8e1b-412b-8976-42bc9c134eec"},"userName":"sp5mcwx826cqj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx826cqj","active":true,"emails":[{"value":"sp5mcwx826cqj-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.sort.name-ignores-case
    url: http://127.0.0.1:37045/scim/v2/Users?sortBy=USERNAME&sortOrder=ascending&filter=userName%20sw%20%22sp5mcwx826cqj%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9bbc42b8-2f51-4d45-b027-6552ee22aa2b","externalId":"sp5mcwx826cqj-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.010Z","lastModified":"2026-12-20T06:50:35.010Z","location":"http://127.0.0.1:37045/scim/v2/Users/9bbc42b8-2f51-4d45-b027-6552ee22aa2b"},"userName":"sp5mcwx826cqj-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx826cqj","active":true,"emails":[{"value":"sp5mcwx826cqj-ben@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e5166996-8e1b-412b-8976-42bc9c134eec","externalId":"sp5mcwx826cqj-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.022Z","lastModified":"2026-12-20T06:50:35.022Z","location":"http://127.0.0.1:37045/scim/v2/Users/e5166996-8e1b-412b-8976-42bc9c134eec"},"userName":"sp5mcwx826cqj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx826cqj","active":true,"emails":[{"value":"sp5mcwx826cqj-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxa8ddrx","emails":[{"type":"home","value":"sp5mcwxa8ddrx-a@example.com"},{"primary":true,"type":"work","value":"sp5mcwxa8ddrx-z@example.com"}],"externalId":"sp5mcwxa8ddrx-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxa8ddrx-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.primary-value
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7402f3d9-706b-4218-b466-4b109e18506d","externalId":"sp5mcwxa8ddrx-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.009Z","lastModified":"2026-12-20T06:50:35.009Z","location":"http://127.0.0.1:37045/scim/v2/Users/7402f3d9-706b-4218-b466-4b109e18506d"},"userName":"sp5mcwxa8ddrx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxa8ddrx","active":true,"emails":[{"value":"sp5mcwxa8ddrx-a@example.com","type":"home"},{"value":"sp5mcwxa8ddrx-z@example.com","type":"work","primary":true}]}'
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
      - rfc.sort.primary-value
    url: http://127.0.0.1:37045/scim/v2/Users/7402f3d9-706b-4218-b466-4b109e18506d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7402f3d9-706b-4218-b466-4b109e18506d","externalId":"sp5mcwxa8ddrx-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.009Z","lastModified":"2026-12-20T06:50:35.009Z","location":"http://127.0.0.1:37045/scim/v2/Users/7402f3d9-706b-4218-b466-4b109e18506d"},"userName":"sp5mcwxa8ddrx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxa8ddrx","active":true,"emails":[{"value":"sp5mcwxa8ddrx-a@example.com","type":"home"},{"value":"sp5mcwxa8ddrx-z@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxa8ddrx","emails":[{"primary":true,"type":"work","value":"sp5mcwxa8ddrx-ben@example.com"}],"externalId":"sp5mcwxa8ddrx-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxa8ddrx-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.primary-value
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f7f6bcf8-e3a3-4c02-859f-b2333d8ba197","externalId":"sp5mcwxa8ddrx-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.067Z","lastModified":"2026-12-20T06:50:35.067Z","location":"http://127.0.0.1:37045/scim/v2/Users/f7f6bcf8-e3a3-4c02-859f-b2333d8ba197"},"userName":"sp5mcwxa8ddrx-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxa8ddrx","active":true,"emails":[{"value":"sp5mcwxa8ddrx-ben@example.com","type":"work","primary":true}]}'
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
      - rfc.sort.primary-value
    url: http://127.0.0.1:37045/scim/v2/Users?sortBy=emails.value&sortOrder=ascending&filter=userName%20sw%20%22sp5mcwxa8ddrx%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7402f3d9-706b-4218-b466-4b109e18506d","externalId":"sp5mcwxa8ddrx-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.009Z","lastModified":"2026-12-20T06:50:35.009Z","location":"http://127.0.0.1:37045/scim/v2/Users/7402f3d9-706b-4218-b466-4b109e18506d"},"userName":"sp5mcwxa8ddrx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxa8ddrx","active":true,"emails":[{"value":"sp5mcwxa8ddrx-a@example.com","type":"home"},{"value":"sp5mcwxa8ddrx-z@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f7f6bcf8-e3a3-4c02-859f-b2333d8ba197","externalId":"sp5mcwxa8ddrx-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.067Z","lastModified":"2026-12-20T06:50:35.067Z","location":"http://127.0.0.1:37045/scim/v2/Users/f7f6bcf8-e3a3-4c02-859f-b2333d8ba197"},"userName":"sp5mcwxa8ddrx-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxa8ddrx","active":true,"emails":[{"value":"sp5mcwxa8ddrx-ben@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxshngdx","emails":[{"primary":true,"type":"work","value":"sp5mcwxshngdx-ada@example.com"}],"externalId":"sp5mcwxshngdx-ada-ext","name":{"familyName":"zorn","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxshngdx-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.sub-attribute
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"698daf1e-b9b3-4b13-a269-72f6b2010c08","externalId":"sp5mcwxshngdx-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.989Z","lastModified":"2026-12-20T06:50:34.989Z","location":"http://127.0.0.1:37045/scim/v2/Users/698daf1e-b9b3-4b13-a269-72f6b2010c08"},"userName":"sp5mcwxshngdx-ada@example.com","name":{"familyName":"zorn","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxshngdx","active":true,"emails":[{"value":"sp5mcwxshngdx-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.sort.sub-attribute
    url: http://127.0.0.1:37045/scim/v2/Users/698daf1e-b9b3-4b13-a269-72f6b2010c08
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"698daf1e-b9b3-4b13-a269-72f6b2010c08","externalId":"sp5mcwxshngdx-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.989Z","lastModified":"2026-12-20T06:50:34.989Z","location":"http://127.0.0.1:37045/scim/v2/Users/698daf1e-b9b3-4b13-a269-72f6b2010c08"},"userName":"sp5mcwxshngdx-ada@example.com","name":{"familyName":"zorn","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxshngdx","active":true,"emails":[{"value":"sp5mcwxshngdx-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxshngdx","emails":[{"primary":true,"type":"work","value":"sp5mcwxshngdx-ben@example.com"}],"externalId":"sp5mcwxshngdx-ben-ext","name":{"familyName":"abel","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxshngdx-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.sub-attribute
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"482ec7f5-0637-4396-a28d-23bebc8d4b05","externalId":"sp5mcwxshngdx-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.017Z","lastModified":"2026-12-20T06:50:35.017Z","location":"http://127.0.0.1:37045/scim/v2/Users/482ec7f5-0637-4396-a28d-23bebc8d4b05"},"userName":"sp5mcwxshngdx-ben@example.com","name":{"familyName":"abel","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxshngdx","active":true,"emails":[{"value":"sp5mcwxshngdx-ben@example.com","type":"work","primary":true}]}'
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
      - rfc.sort.sub-attribute
    url: http://127.0.0.1:37045/scim/v2/Users/482ec7f5-0637-4396-a28d-23bebc8d4b05
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"482ec7f5-0637-4396-a28d-23bebc8d4b05","externalId":"sp5mcwxshngdx-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.017Z","lastModified":"2026-12-20T06:50:35.017Z","location":"http://127.0.0.1:37045/scim/v2/Users/482ec7f5-0637-4396-a28d-23bebc8d4b05"},"userName":"sp5mcwxshngdx-ben@example.com","name":{"familyName":"abel","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxshngdx","active":true,"emails":[{"value":"sp5mcwxshngdx-ben@example.com","type":"work","primary":true}]}'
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
      - rfc.sort.sub-attribute
    url: http://127.0.0.1:37045/scim/v2/Users?sortBy=name.familyName&sortOrder=ascending&filter=userName%20sw%20%22sp5mcwxshngdx%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"482ec7f5-0637-4396-a28d-23bebc8d4b05","externalId":"sp5mcwxshngdx-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.017Z","lastModified":"2026-12-20T06:50:35.017Z","location":"http://127.0.0.1:37045/scim/v2/Users/482ec7f5-0637-4396-a28d-23bebc8d4b05"},"userName":"sp5mcwxshngdx-ben@example.com","name":{"familyName":"abel","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxshngdx","active":true,"emails":[{"value":"sp5mcwxshngdx-ben@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"698daf1e-b9b3-4b13-a269-72f6b2010c08","externalId":"sp5mcwxshngdx-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.989Z","lastModified":"2026-12-20T06:50:34.989Z","location":"http://127.0.0.1:37045/scim/v2/Users/698daf1e-b9b3-4b13-a269-72f6b2010c08"},"userName":"sp5mcwxshngdx-ada@example.com","name":{"familyName":"zorn","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxshngdx","active":true,"emails":[{"value":"sp5mcwxshngdx-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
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
      - rfc.sort.sub-attribute
    url: http://127.0.0.1:37045/scim/v2/Users?sortBy=name.familyName&sortOrder=descending&filter=userName%20sw%20%22sp5mcwxshngdx%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"698daf1e-b9b3-4b13-a269-72f6b2010c08","externalId":"sp5mcwxshngdx-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.989Z","lastModified":"2026-12-20T06:50:34.989Z","location":"http://127.0.0.1:37045/scim/v2/Users/698daf1e-b9b3-4b13-a269-72f6b2010c08"},"userName":"sp5mcwxshngdx-ada@example.com","name":{"familyName":"zorn","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxshngdx","active":true,"emails":[{"value":"sp5mcwxshngdx-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"482ec7f5-0637-4396-a28d-23bebc8d4b05","externalId":"sp5mcwxshngdx-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.017Z","lastModified":"2026-12-20T06:50:35.017Z","location":"http://127.0.0.1:37045/scim/v2/Users/482ec7f5-0637-4396-a28d-23bebc8d4b05"},"userName":"sp5mcwxshngdx-ben@example.com","name":{"familyName":"abel","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxshngdx","active":true,"emails":[{"value":"sp5mcwxshngdx-ben@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"B Quill sp5mcwxa3558i","emails":[{"primary":true,"type":"work","value":"sp5mcwxa3558i-b@example.com"}],"externalId":"sp5mcwxa3558i-b-ext","name":{"familyName":"Quill","givenName":"B"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxa3558i-b@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.users
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e42e09f8-08bd-4e33-b300-2eaf1f229104","externalId":"sp5mcwxa3558i-b-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.984Z","lastModified":"2026-12-20T06:50:34.984Z","location":"http://127.0.0.1:37045/scim/v2/Users/e42e09f8-08bd-4e33-b300-2eaf1f229104"},"userName":"sp5mcwxa3558i-b@example.com","name":{"familyName":"Quill","givenName":"B"},"displayName":"B
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-b@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"C Quill sp5mcwxa3558i","emails":[{"primary":true,"type":"work","value":"sp5mcwxa3558i-c@example.com"}],"externalId":"sp5mcwxa3558i-c-ext","name":{"familyName":"Quill","givenName":"C"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxa3558i-c@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.users
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7582f1df-fc54-4a6e-aba4-46668be8895e","externalId":"sp5mcwxa3558i-c-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.001Z","lastModified":"2026-12-20T06:50:35.001Z","location":"http://127.0.0.1:37045/scim/v2/Users/7582f1df-fc54-4a6e-aba4-46668be8895e"},"userName":"sp5mcwxa3558i-c@example.com","name":{"familyName":"Quill","givenName":"C"},"displayName":"C
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-c@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"A Quill sp5mcwxa3558i","emails":[{"primary":true,"type":"work","value":"sp5mcwxa3558i-a@example.com"}],"externalId":"sp5mcwxa3558i-a-ext","name":{"familyName":"Quill","givenName":"A"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxa3558i-a@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.users
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c2339012-d522-4ee1-9061-9b2a99335261","externalId":"sp5mcwxa3558i-a-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.011Z","lastModified":"2026-12-20T06:50:35.011Z","location":"http://127.0.0.1:37045/scim/v2/Users/c2339012-d522-4ee1-9061-9b2a99335261"},"userName":"sp5mcwxa3558i-a@example.com","name":{"familyName":"Quill","givenName":"A"},"displayName":"A
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-a@example.com","type":"work","primary":true}]}'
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
      - rfc.sort.users
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxa3558i%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e42e09f8-08bd-4e33-b300-2eaf1f229104","externalId":"sp5mcwxa3558i-b-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.984Z","lastModified":"2026-12-20T06:50:34.984Z","location":"http://127.0.0.1:37045/scim/v2/Users/e42e09f8-08bd-4e33-b300-2eaf1f229104"},"userName":"sp5mcwxa3558i-b@example.com","name":{"familyName":"Quill","givenName":"B"},"displayName":"B
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-b@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7582f1df-fc54-4a6e-aba4-46668be8895e","externalId":"sp5mcwxa3558i-c-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.001Z","lastModified":"2026-12-20T06:50:35.001Z","location":"http://127.0.0.1:37045/scim/v2/Users/7582f1df-fc54-4a6e-aba4-46668be8895e"},"userName":"sp5mcwxa3558i-c@example.com","name":{"familyName":"Quill","givenName":"C"},"displayName":"C
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-c@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c2339012-d522-4ee1-9061-9b2a99335261","externalId":"sp5mcwxa3558i-a-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.011Z","lastModified":"2026-12-20T06:50:35.011Z","location":"http://127.0.0.1:37045/scim/v2/Users/c2339012-d522-4ee1-9061-9b2a99335261"},"userName":"sp5mcwxa3558i-a@example.com","name":{"familyName":"Quill","givenName":"A"},"displayName":"A
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-a@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":3}'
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
      - rfc.sort.users
    url: http://127.0.0.1:37045/scim/v2/Users?sortBy=userName&sortOrder=ascending&filter=userName%20sw%20%22sp5mcwxa3558i%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c2339012-d522-4ee1-9061-9b2a99335261","externalId":"sp5mcwxa3558i-a-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.011Z","lastModified":"2026-12-20T06:50:35.011Z","location":"http://127.0.0.1:37045/scim/v2/Users/c2339012-d522-4ee1-9061-9b2a99335261"},"userName":"sp5mcwxa3558i-a@example.com","name":{"familyName":"Quill","givenName":"A"},"displayName":"A
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-a@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e42e09f8-08bd-4e33-b300-2eaf1f229104","externalId":"sp5mcwxa3558i-b-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.984Z","lastModified":"2026-12-20T06:50:34.984Z","location":"http://127.0.0.1:37045/scim/v2/Users/e42e09f8-08bd-4e33-b300-2eaf1f229104"},"userName":"sp5mcwxa3558i-b@example.com","name":{"familyName":"Quill","givenName":"B"},"displayName":"B
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-b@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7582f1df-fc54-4a6e-aba4-46668be8895e","externalId":"sp5mcwxa3558i-c-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.001Z","lastModified":"2026-12-20T06:50:35.001Z","location":"http://127.0.0.1:37045/scim/v2/Users/7582f1df-fc54-4a6e-aba4-46668be8895e"},"userName":"sp5mcwxa3558i-c@example.com","name":{"familyName":"Quill","givenName":"C"},"displayName":"C
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-c@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":3}'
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
      - rfc.sort.users
    url: http://127.0.0.1:37045/scim/v2/Users?sortBy=userName&sortOrder=descending&filter=userName%20sw%20%22sp5mcwxa3558i%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7582f1df-fc54-4a6e-aba4-46668be8895e","externalId":"sp5mcwxa3558i-c-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.001Z","lastModified":"2026-12-20T06:50:35.001Z","location":"http://127.0.0.1:37045/scim/v2/Users/7582f1df-fc54-4a6e-aba4-46668be8895e"},"userName":"sp5mcwxa3558i-c@example.com","name":{"familyName":"Quill","givenName":"C"},"displayName":"C
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-c@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e42e09f8-08bd-4e33-b300-2eaf1f229104","externalId":"sp5mcwxa3558i-b-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.984Z","lastModified":"2026-12-20T06:50:34.984Z","location":"http://127.0.0.1:37045/scim/v2/Users/e42e09f8-08bd-4e33-b300-2eaf1f229104"},"userName":"sp5mcwxa3558i-b@example.com","name":{"familyName":"Quill","givenName":"B"},"displayName":"B
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-b@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c2339012-d522-4ee1-9061-9b2a99335261","externalId":"sp5mcwxa3558i-a-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.011Z","lastModified":"2026-12-20T06:50:35.011Z","location":"http://127.0.0.1:37045/scim/v2/Users/c2339012-d522-4ee1-9061-9b2a99335261"},"userName":"sp5mcwxa3558i-a@example.com","name":{"familyName":"Quill","givenName":"A"},"displayName":"A
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-a@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":3}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s

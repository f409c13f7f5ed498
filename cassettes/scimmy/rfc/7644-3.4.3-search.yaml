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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0f151649-fc05-4d0f-9297-c9780723d002","externalId":"sp5mcwxtlijtf-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.618Z","lastModified":"2026-12-20T06:34:44.618Z","location":"http://127.0.0.1:38319/scim/v2/Users/0f151649-fc05-4d0f-9297-c9780723d002"},"userName":"sp5mcwxtlijtf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"id":"0f151649-fc05-4d0f-9297-c9780723d002","userName":"sp5mcwxtlijtf-ada@example.com","name":{"givenName":"Ada"}}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2ca56afa-9a5c-4ee6-8590-fc6254b0ace6","externalId":"sp5mcwx1pbdrq-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.670Z","lastModified":"2026-12-20T06:34:44.670Z","location":"http://127.0.0.1:38319/scim/v2/Users/2ca56afa-9a5c-4ee6-8590-fc6254b0ace6"},"userName":"sp5mcwx1pbdrq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2ca56afa-9a5c-4ee6-8590-fc6254b0ace6","externalId":"sp5mcwx1pbdrq-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.670Z","lastModified":"2026-12-20T06:34:44.670Z","location":"http://127.0.0.1:38319/scim/v2/Users/2ca56afa-9a5c-4ee6-8590-fc6254b0ace6"},"userName":"sp5mcwx1pbdrq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fbd1c0b9-9b96-4087-a5da-614cc7eedf20","externalId":"sp5mcwxk1xfvm-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.707Z","lastModified":"2026-12-20T06:34:41.707Z","location":"http://127.0.0.1:38319/scim/v2/Users/fbd1c0b9-9b96-4087-a5da-614cc7eedf20"},"userName":"sp5mcwxk1xfvm-ada+it@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fbd1c0b9-9b96-4087-a5da-614cc7eedf20","externalId":"sp5mcwxk1xfvm-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.707Z","lastModified":"2026-12-20T06:34:41.707Z","location":"http://127.0.0.1:38319/scim/v2/Users/fbd1c0b9-9b96-4087-a5da-614cc7eedf20"},"userName":"sp5mcwxk1xfvm-ada+it@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"14781f9c-754a-4680-9b81-208ef963b7ba","meta":{"resourceType":"Group","created":"2026-12-20T06:34:44.619Z","lastModified":"2026-12-20T06:34:44.619Z","location":"http://127.0.0.1:38319/scim/v2/Groups/14781f9c-754a-4680-9b81-208ef963b7ba"},"displayName":"sp5mcwxdivysy-one"}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b4bbccbb-b743-4922-b2bc-b4f2b7d27c20","meta":{"resourceType":"Group","created":"2026-12-20T06:34:44.708Z","lastModified":"2026-12-20T06:34:44.708Z","location":"http://127.0.0.1:38319/scim/v2/Groups/b4bbccbb-b743-4922-b2bc-b4f2b7d27c20"},"displayName":"sp5mcwxdivysy-other"}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"14781f9c-754a-4680-9b81-208ef963b7ba","meta":{"resourceType":"Group","created":"2026-12-20T06:34:44.619Z","lastModified":"2026-12-20T06:34:44.619Z","location":"http://127.0.0.1:38319/scim/v2/Groups/14781f9c-754a-4680-9b81-208ef963b7ba"},"displayName":"sp5mcwxdivysy-one"}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/.search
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"20b1c4c8-bb24-4370-a932-db71cf4a0a2f","externalId":"sp5mcwxs47pjf-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.566Z","lastModified":"2026-12-20T06:34:39.566Z","location":"http://127.0.0.1:38319/scim/v2/Users/20b1c4c8-bb24-4370-a932-db71cf4a0a2f"},"userName":"sp5mcwxs47pjf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"20b1c4c8-bb24-4370-a932-db71cf4a0a2f","externalId":"sp5mcwxs47pjf-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.566Z","lastModified":"2026-12-20T06:34:39.566Z","location":"http://127.0.0.1:38319/scim/v2/Users/20b1c4c8-bb24-4370-a932-db71cf4a0a2f"},"userName":"sp5mcwxs47pjf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d8225775-2bec-4c32-b504-a12e2aad5088","externalId":"sp5mcwx3hzrpc-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:38.824Z","lastModified":"2026-12-20T06:34:38.824Z","location":"http://127.0.0.1:38319/scim/v2/Users/d8225775-2bec-4c32-b504-a12e2aad5088"},"userName":"sp5mcwx3hzrpc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx3hzrpc","active":true,"emails":[{"value":"sp5mcwx3hzrpc-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c4a4d712-47f8-4355-9fca-1f310f7b03a3","externalId":"sp5mcwx3hzrpc-cy-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.352Z","lastModified":"2026-12-20T06:34:39.352Z","location":"http://127.0.0.1:38319/scim/v2/Users/c4a4d712-47f8-4355-9fca-1f310f7b03a3"},"userName":"sp5mcwx3hzrpc-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwx3hzrpc","active":true,"emails":[{"value":"sp5mcwx3hzrpc-cy@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cf1b9c45-8ef3-430d-8b30-a10c032261de","externalId":"sp5mcwx4yqpuc-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.388Z","lastModified":"2026-12-20T06:34:39.635Z","location":"http://127.0.0.1:38319/scim/v2/Users/cf1b9c45-8ef3-430d-8b30-a10c032261de"},"userName":"sp5mcwx4yqpuc-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx4yqpuc","active":true,"emails":[{"value":"sp5mcwx4yqpuc-ben@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"75013b5d-7395-4bd3-b261-94a3cce00ced","externalId":"sp5mcwxgw9q3d-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.394Z","lastModified":"2026-12-20T06:34:39.394Z","location":"http://127.0.0.1:38319/scim/v2/Users/75013b5d-7395-4bd3-b261-94a3cce00ced"},"userName":"sp5mcwxgw9q3d-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxgw9q3d","active":true,"emails":[{"value":"sp5mcwxgw9q3d-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2bbf1a40-7816-4994-8e98-83dd0f2dfc35","externalId":"sp5mcwx2hcg21-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.397Z","lastModified":"2026-12-20T06:34:39.397Z","location":"http://127.0.0.1:38319/scim/v2/Users/2bbf1a40-7816-4994-8e98-83dd0f2dfc35"},"userName":"sp5mcwx2hcg21-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2hcg21","active":true,"emails":[{"value":"sp5mcwx2hcg21-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cc119036-ad04-4012-8a22-15d9f95924c6","externalId":"sp5mcwx6lyszh-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.405Z","lastModified":"2026-12-20T06:34:39.405Z","location":"http://127.0.0.1:38319/scim/v2/Users/cc119036-ad04-4012-8a22-15d9f95924c6"},"userName":"sp5mcwx6lyszh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx6lyszh","active":true,"emails":[{"value":"sp5mcwx6lyszh-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"67919dd9-bcd9-476b-894d-38931ef002de","externalId":"sp5mcwxgw9q3d-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.448Z","lastModified":"2026-12-20T06:34:39.448Z","location":"http://127.0.0.1:38319/scim/v2/Users/67919dd9-bcd9-476b-894d-38931ef002de"},"userName":"sp5mcwxgw9q3d-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxgw9q3d","active":true,"emails":[{"value":"sp5mcwxgw9q3d-ben@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9c5cb823-5d81-45ff-a748-358e395be151","externalId":"sp5mcwxq0l9zo-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.450Z","lastModified":"2026-12-20T06:34:39.665Z","location":"http://127.0.0.1:38319/scim/v2/Users/9c5cb823-5d81-45ff-a748-358e395be151"},"userName":"sp5mcwxq0l9zo-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwxq0l9zo","active":true,"emails":[{"value":"sp5mcwxq0l9zo-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"620bf2ae-9415-4def-a134-0b229ea77884","externalId":"sp5mcwxpelr6u-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.485Z","lastModified":"2026-12-20T06:34:39.485Z","location":"http://127.0.0.1:38319/scim/v2/Users/620bf2ae-9415-4def-a134-0b229ea77884"},"userName":"sp5mcwxpelr6u-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxpelr6u","active":true,"emails":[{"value":"sp5mcwxpelr6u-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"97a646d7-a0f5-4fae-a7a3-5e00b78b1305","externalId":"sp5mcwxrlwko2-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.492Z","lastModified":"2026-12-20T06:34:39.492Z","location":"http://127.0.0.1:38319/scim/v2/Users/97a646d7-a0f5-4fae-a7a3-5e00b78b1305"},"userName":"sp5mcwxrlwko2-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxrlwko2","active":true,"emails":[{"value":"sp5mcwxrlwko2-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"43046b9e-1b4b-4f15-a528-e81156e9e44e","externalId":"sp5mcwxt62q6p-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.493Z","lastModified":"2026-12-20T06:34:39.493Z","location":"http://127.0.0.1:38319/scim/v2/Users/43046b9e-1b4b-4f15-a528-e81156e9e44e"},"userName":"sp5mcwxt62q6p-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxt62q6p","active":true,"emails":[{"value":"sp5mcwxt62q6p-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c3bbacf5-168f-4b7f-b9bb-831e02bf1de0","externalId":"sp5mcwxor4nyf-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.494Z","lastModified":"2026-12-20T06:34:39.494Z","location":"http://127.0.0.1:38319/scim/v2/Users/c3bbacf5-168f-4b7f-b9bb-831e02bf1de0"},"userName":"sp5mcwxor4nyf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxor4nyf","active":true,"emails":[{"value":"sp5mcwxor4nyf-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"53aede62-6da9-4f9e-8d27-532454f32bdc","externalId":"sp5mcwxfuccvz-target-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.505Z","lastModified":"2026-12-20T06:34:39.505Z","location":"http://127.0.0.1:38319/scim/v2/Users/53aede62-6da9-4f9e-8d27-532454f32bdc"},"userName":"sp5mcwxfuccvz-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"sp5mcwxfuccvz-before","active":true,"emails":[{"value":"sp5mcwxfuccvz-target@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9ae3ab3b-0d84-474a-8c9e-b9695cf810ac","externalId":"sp5mcwx59l59b-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.561Z","lastModified":"2026-12-20T06:34:39.561Z","location":"http://127.0.0.1:38319/scim/v2/Users/9ae3ab3b-0d84-474a-8c9e-b9695cf810ac"},"userName":"sp5mcwx59l59b-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx59l59b","active":true,"emails":[{"value":"sp5mcwx59l59b-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"db7e0045-ba0c-4baa-a0d8-250f1dd47a9a","externalId":"sp5mcwxptkke1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.565Z","lastModified":"2026-12-20T06:34:39.565Z","location":"http://127.0.0.1:38319/scim/v2/Users/db7e0045-ba0c-4baa-a0d8-250f1dd47a9a"},"userName":"sp5mcwxptkke1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxptkke1","active":true,"emails":[{"value":"sp5mcwxptkke1-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"20b1c4c8-bb24-4370-a932-db71cf4a0a2f","externalId":"sp5mcwxs47pjf-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.566Z","lastModified":"2026-12-20T06:34:39.566Z","location":"http://127.0.0.1:38319/scim/v2/Users/20b1c4c8-bb24-4370-a932-db71cf4a0a2f"},"userName":"sp5mcwxs47pjf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxs47pjf","active":true,"emails":[{"value":"sp5mcwxs47pjf-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"73e072b4-16dd-48b2-aa32-3db5cafadfc1","externalId":"sp5mcwxq6c5bz-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.566Z","lastModified":"2026-12-20T06:34:39.566Z","location":"http://127.0.0.1:38319/scim/v2/Users/73e072b4-16dd-48b2-aa32-3db5cafadfc1"},"userName":"sp5mcwxq6c5bz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxq6c5bz","active":true,"emails":[{"value":"sp5mcwxq6c5bz-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b411a3a3-02f8-4505-9a4d-413b94cb9129","externalId":"sp5mcwxyw4vkh-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.569Z","lastModified":"2026-12-20T06:34:39.569Z","location":"http://127.0.0.1:38319/scim/v2/Users/b411a3a3-02f8-4505-9a4d-413b94cb9129"},"userName":"sp5mcwxyw4vkh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxyw4vkh","active":true,"emails":[{"value":"sp5mcwxyw4vkh-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"39534622-13d5-43fa-a0a3-665e9ebddb98","externalId":"sp5mcwxuzujpj-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.572Z","lastModified":"2026-12-20T06:34:39.572Z","location":"http://127.0.0.1:38319/scim/v2/Users/39534622-13d5-43fa-a0a3-665e9ebddb98"},"userName":"sp5mcwxuzujpj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxuzujpj","active":true,"emails":[{"value":"sp5mcwxuzujpj-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b3716062-2631-41e9-bd19-98c26d9b0e02","externalId":"sp5mcwx59l59b-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.591Z","lastModified":"2026-12-20T06:34:39.591Z","location":"http://127.0.0.1:38319/scim/v2/Users/b3716062-2631-41e9-bd19-98c26d9b0e02"},"userName":"sp5mcwx59l59b-ben-sp5mcwx59l59b-ada@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx59l59b","active":true,"emails":[{"value":"sp5mcwx59l59b-ben@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":27}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a1d5e5d6-86fc-4328-b0d7-b10c2affe058","externalId":"sp5mcwx1ja69m-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.753Z","lastModified":"2026-12-20T06:34:47.753Z","location":"http://127.0.0.1:38319/scim/v2/Users/a1d5e5d6-86fc-4328-b0d7-b10c2affe058"},"userName":"sp5mcwx1ja69m-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"644e0df7-e0b1-446f-bd83-e82f76332533","externalId":"sp5mcwx1ja69m-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.765Z","lastModified":"2026-12-20T06:34:47.765Z","location":"http://127.0.0.1:38319/scim/v2/Users/644e0df7-e0b1-446f-bd83-e82f76332533"},"userName":"sp5mcwx1ja69m-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38319/scim/v2/Users/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4a63fb89-a47a-458b-b3bb-f7b98cb3ab26","externalId":"sp5mcwxotdfc7-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.752Z","lastModified":"2026-12-20T06:34:47.752Z","location":"http://127.0.0.1:38319/scim/v2/Users/4a63fb89-a47a-458b-b3bb-f7b98cb3ab26"},"userName":"sp5mcwxotdfc7-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxotdfc7","active":true,"emails":[{"value":"sp5mcwxotdfc7-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":10}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bb4bb688-3ead-42b9-bd67-e20173d21823","externalId":"sp5mcwxqxesz9-cy-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.770Z","lastModified":"2026-12-20T06:34:47.770Z","location":"http://127.0.0.1:38319/scim/v2/Users/bb4bb688-3ead-42b9-bd67-e20173d21823"},"userName":"sp5mcwxqxesz9-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d45feee0-d80b-457e-a370-a1e75012f73e","externalId":"sp5mcwx09tknk-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.815Z","lastModified":"2026-12-20T06:34:40.815Z","location":"http://127.0.0.1:38319/scim/v2/Users/d45feee0-d80b-457e-a370-a1e75012f73e"},"userName":"sp5mcwx09tknk-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9ab5ab78-749e-4615-ac22-8aadbde76a52","externalId":"sp5mcwx09tknk-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.928Z","lastModified":"2026-12-20T06:34:40.928Z","location":"http://127.0.0.1:38319/scim/v2/Users/9ab5ab78-749e-4615-ac22-8aadbde76a52"},"userName":"sp5mcwx09tknk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9ab5ab78-749e-4615-ac22-8aadbde76a52","externalId":"sp5mcwx09tknk-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.928Z","lastModified":"2026-12-20T06:34:40.928Z","location":"http://127.0.0.1:38319/scim/v2/Users/9ab5ab78-749e-4615-ac22-8aadbde76a52"},"userName":"sp5mcwx09tknk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx09tknk","active":true,"emails":[{"value":"sp5mcwx09tknk-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d45feee0-d80b-457e-a370-a1e75012f73e","externalId":"sp5mcwx09tknk-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.815Z","lastModified":"2026-12-20T06:34:40.815Z","location":"http://127.0.0.1:38319/scim/v2/Users/d45feee0-d80b-457e-a370-a1e75012f73e"},"userName":"sp5mcwx09tknk-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38319/scim/v2/Users/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d45feee0-d80b-457e-a370-a1e75012f73e","externalId":"sp5mcwx09tknk-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.815Z","lastModified":"2026-12-20T06:34:40.815Z","location":"http://127.0.0.1:38319/scim/v2/Users/d45feee0-d80b-457e-a370-a1e75012f73e"},"userName":"sp5mcwx09tknk-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx09tknk","active":true,"emails":[{"value":"sp5mcwx09tknk-ben@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9ab5ab78-749e-4615-ac22-8aadbde76a52","externalId":"sp5mcwx09tknk-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.928Z","lastModified":"2026-12-20T06:34:40.928Z","location":"http://127.0.0.1:38319/scim/v2/Users/9ab5ab78-749e-4615-ac22-8aadbde76a52"},"userName":"sp5mcwx09tknk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8df2e403-3c6d-4995-ad7f-74daad198ce6","externalId":"sp5mcwxhtwiod-one-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.609Z","lastModified":"2026-12-20T06:34:44.609Z","location":"http://127.0.0.1:38319/scim/v2/Users/8df2e403-3c6d-4995-ad7f-74daad198ce6"},"userName":"sp5mcwxhtwiod-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7dfee693-6c96-44c2-9ae8-5dd3bbc043dd","externalId":"sp5mcwxhtwiod-other-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.641Z","lastModified":"2026-12-20T06:34:44.641Z","location":"http://127.0.0.1:38319/scim/v2/Users/7dfee693-6c96-44c2-9ae8-5dd3bbc043dd"},"userName":"sp5mcwxhtwiod-other@example.com","name":{"familyName":"Quill","givenName":"Other"},"displayName":"Other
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
    url: http://127.0.0.1:38319/scim/v2/Users/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8df2e403-3c6d-4995-ad7f-74daad198ce6","externalId":"sp5mcwxhtwiod-one-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.609Z","lastModified":"2026-12-20T06:34:44.609Z","location":"http://127.0.0.1:38319/scim/v2/Users/8df2e403-3c6d-4995-ad7f-74daad198ce6"},"userName":"sp5mcwxhtwiod-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
      Quill sp5mcwxhtwiod","active":true,"emails":[{"value":"sp5mcwxhtwiod-one@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s

---
version: 1
interactions:
- request:
    body: |-
      {"schemas": ["urn:ietf:params:scim:api:messages:2.0:BulkRequest"], "Operations": [
        {"method": "POST", "path": "/Users", "bulkId": "ada", "data": {"active":true,"displayName":"Ada Quill sp5mcwx2vv8sw","emails":[{"primary":true,"type":"work","value":"sp5mcwx2vv8sw-ada.mail@example.com"}],"externalId":"sp5mcwx2vv8sw-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2vv8sw-ada@example.com"}},
        {"method": "POST", "path": "/Users", "bulkId": "bad", "data": {"displayName":"sp5mcwx2vv8sw","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"]}},
        {"method": "POST", "path": "/Users", "bulkId": "ben", "data": {"active":true,"displayName":"Ben Quill sp5mcwx2vv8sw","emails":[{"primary":true,"type":"work","value":"sp5mcwx2vv8sw-ben.mail@example.com"}],"externalId":"sp5mcwx2vv8sw-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2vv8sw-ben@example.com"}}
      ]}
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.bulk.continues-after-failure
    url: http://127.0.0.1:37625/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"POST","bulkId":"ada","location":"http://127.0.0.1:37625/scim/v2/Users/45f41a6f-ab49-44c6-bc23-b91b12414ec6","status":"201"},{"method":"POST","bulkId":"bad","status":"400","response":{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"Required
      attribute ''userName'' is missing"}},{"method":"POST","bulkId":"ben","location":"http://127.0.0.1:37625/scim/v2/Users/c310be54-e9e6-40d0-b393-b5094d42ddbe","status":"201"}]}'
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
      - rfc.bulk.continues-after-failure
    url: http://127.0.0.1:37625/scim/v2/Users/45f41a6f-ab49-44c6-bc23-b91b12414ec6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"45f41a6f-ab49-44c6-bc23-b91b12414ec6","externalId":"sp5mcwx2vv8sw-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.072Z","lastModified":"2026-12-24T20:43:36.072Z","location":"http://127.0.0.1:37625/scim/v2/Users/45f41a6f-ab49-44c6-bc23-b91b12414ec6"},"userName":"sp5mcwx2vv8sw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2vv8sw","active":true,"emails":[{"value":"sp5mcwx2vv8sw-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.bulk.continues-after-failure
    url: http://127.0.0.1:37625/scim/v2/Users/c310be54-e9e6-40d0-b393-b5094d42ddbe
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c310be54-e9e6-40d0-b393-b5094d42ddbe","externalId":"sp5mcwx2vv8sw-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.073Z","lastModified":"2026-12-24T20:43:36.073Z","location":"http://127.0.0.1:37625/scim/v2/Users/c310be54-e9e6-40d0-b393-b5094d42ddbe"},"userName":"sp5mcwx2vv8sw-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx2vv8sw","active":true,"emails":[{"value":"sp5mcwx2vv8sw-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: |-
      {"schemas": ["urn:ietf:params:scim:api:messages:2.0:BulkRequest"], "Operations": [
        {"method": "POST", "path": "/Groups", "bulkId": "fresh", "data": {"displayName":"sp5mcwxezo953-fresh","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}}
      ]}
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.bulk.create-group
    url: http://127.0.0.1:37625/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"POST","bulkId":"fresh","location":"http://127.0.0.1:37625/scim/v2/Groups/530f9fd1-2534-4a4d-ac88-2d79ed596330","status":"201"}]}'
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
      - rfc.bulk.create-group
    url: http://127.0.0.1:37625/scim/v2/Groups/530f9fd1-2534-4a4d-ac88-2d79ed596330
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"530f9fd1-2534-4a4d-ac88-2d79ed596330","meta":{"resourceType":"Group","created":"2026-12-24T20:43:37.088Z","lastModified":"2026-12-24T20:43:37.088Z","location":"http://127.0.0.1:37625/scim/v2/Groups/530f9fd1-2534-4a4d-ac88-2d79ed596330"},"displayName":"sp5mcwxezo953-fresh"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: |-
      {"schemas": ["urn:ietf:params:scim:api:messages:2.0:BulkRequest"], "Operations": [
        {"method": "POST", "path": "/Users", "bulkId": "fresh", "data": {"active":true,"displayName":"Fresh Quill sp5mcwxmvqb35","emails":[{"primary":true,"type":"work","value":"sp5mcwxmvqb35-fresh.mail@example.com"}],"externalId":"sp5mcwxmvqb35-fresh-ext","name":{"familyName":"Quill","givenName":"Fresh"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxmvqb35-fresh@example.com"}}
      ]}
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.bulk.create-user
    url: http://127.0.0.1:37625/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"POST","bulkId":"fresh","location":"http://127.0.0.1:37625/scim/v2/Users/5063875e-fedf-47d0-bced-40464201bfcd","status":"201"}]}'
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
      - rfc.bulk.create-user
    url: http://127.0.0.1:37625/scim/v2/Users/5063875e-fedf-47d0-bced-40464201bfcd
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5063875e-fedf-47d0-bced-40464201bfcd","externalId":"sp5mcwxmvqb35-fresh-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.078Z","lastModified":"2026-12-24T20:43:37.078Z","location":"http://127.0.0.1:37625/scim/v2/Users/5063875e-fedf-47d0-bced-40464201bfcd"},"userName":"sp5mcwxmvqb35-fresh@example.com","name":{"familyName":"Quill","givenName":"Fresh"},"displayName":"Fresh
      Quill sp5mcwxmvqb35","active":true,"emails":[{"value":"sp5mcwxmvqb35-fresh.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxb67gq9-target","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.bulk.delete-group
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"110fd563-a556-4953-9204-39ae2bcd8588","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.722Z","lastModified":"2026-12-24T20:43:29.722Z","location":"http://127.0.0.1:37625/scim/v2/Groups/110fd563-a556-4953-9204-39ae2bcd8588"},"displayName":"sp5mcwxb67gq9-target"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: |-
      {"schemas": ["urn:ietf:params:scim:api:messages:2.0:BulkRequest"], "Operations": [
        {"method": "DELETE", "path": "/Groups/110fd563-a556-4953-9204-39ae2bcd8588"}
      ]}
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.bulk.delete-group
    url: http://127.0.0.1:37625/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"DELETE","location":"http://127.0.0.1:37625/scim/v2/Groups/110fd563-a556-4953-9204-39ae2bcd8588","status":"204"}]}'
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
      - rfc.bulk.delete-group
    url: http://127.0.0.1:37625/scim/v2/Groups/110fd563-a556-4953-9204-39ae2bcd8588
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      110fd563-a556-4953-9204-39ae2bcd8588 not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Target Quill sp5mcwxpacs8o","emails":[{"primary":true,"type":"work","value":"sp5mcwxpacs8o-target.mail@example.com"}],"externalId":"sp5mcwxpacs8o-target-ext","name":{"familyName":"Quill","givenName":"Target"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpacs8o-target@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.bulk.delete-user
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0dfb4245-658e-41de-8ac7-d58c97ed093f","externalId":"sp5mcwxpacs8o-target-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.708Z","lastModified":"2026-12-24T20:43:29.708Z","location":"http://127.0.0.1:37625/scim/v2/Users/0dfb4245-658e-41de-8ac7-d58c97ed093f"},"userName":"sp5mcwxpacs8o-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"Target
      Quill sp5mcwxpacs8o","active":true,"emails":[{"value":"sp5mcwxpacs8o-target.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: |-
      {"schemas": ["urn:ietf:params:scim:api:messages:2.0:BulkRequest"], "Operations": [
        {"method": "DELETE", "path": "/Users/0dfb4245-658e-41de-8ac7-d58c97ed093f"}
      ]}
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.bulk.delete-user
    url: http://127.0.0.1:37625/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"DELETE","location":"http://127.0.0.1:37625/scim/v2/Users/0dfb4245-658e-41de-8ac7-d58c97ed093f","status":"204"}]}'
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
      - rfc.bulk.delete-user
    url: http://127.0.0.1:37625/scim/v2/Users/0dfb4245-658e-41de-8ac7-d58c97ed093f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      0dfb4245-658e-41de-8ac7-d58c97ed093f not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxt1t9ea","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.bulk.fail-on-first-error
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"Required
      attribute ''userName'' is missing"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: |-
      {"schemas": ["urn:ietf:params:scim:api:messages:2.0:BulkRequest"], "failOnErrors": 1, "Operations": [
        {"method": "POST", "path": "/Users", "bulkId": "ada", "data": {"active":true,"displayName":"Ada Quill sp5mcwxt1t9ea","emails":[{"primary":true,"type":"work","value":"sp5mcwxt1t9ea-ada.mail@example.com"}],"externalId":"sp5mcwxt1t9ea-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxt1t9ea-ada@example.com"}},
        {"method": "POST", "path": "/Users", "bulkId": "bad", "data": {"displayName":"sp5mcwxt1t9ea","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"]}},
        {"method": "POST", "path": "/Users", "bulkId": "ben", "data": {"active":true,"displayName":"Ben Quill sp5mcwxt1t9ea","emails":[{"primary":true,"type":"work","value":"sp5mcwxt1t9ea-ben.mail@example.com"}],"externalId":"sp5mcwxt1t9ea-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxt1t9ea-ben@example.com"}}
      ]}
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.bulk.fail-on-first-error
    url: http://127.0.0.1:37625/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"POST","bulkId":"ada","location":"http://127.0.0.1:37625/scim/v2/Users/11e4ecc1-d2b2-46fd-af8a-20d1ad2c5542","status":"201"},{"method":"POST","bulkId":"bad","status":"400","response":{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"Required
      attribute ''userName'' is missing"}}]}'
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
      - rfc.bulk.fail-on-first-error
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxt1t9ea-ben%40example.com%22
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
      - rfc.bulk.fail-on-first-error
    url: http://127.0.0.1:37625/scim/v2/Users/11e4ecc1-d2b2-46fd-af8a-20d1ad2c5542
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"11e4ecc1-d2b2-46fd-af8a-20d1ad2c5542","externalId":"sp5mcwxt1t9ea-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.412Z","lastModified":"2026-12-24T20:43:35.412Z","location":"http://127.0.0.1:37625/scim/v2/Users/11e4ecc1-d2b2-46fd-af8a-20d1ad2c5542"},"userName":"sp5mcwxt1t9ea-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxt1t9ea","active":true,"emails":[{"value":"sp5mcwxt1t9ea-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxrlwko2","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.bulk.fail-on-second-error
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"Required
      attribute ''userName'' is missing"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: |-
      {"schemas": ["urn:ietf:params:scim:api:messages:2.0:BulkRequest"], "failOnErrors": 2, "Operations": [
        {"method": "POST", "path": "/Users", "bulkId": "bad", "data": {"displayName":"sp5mcwxrlwko2","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"]}},
        {"method": "POST", "path": "/Users", "bulkId": "ada", "data": {"active":true,"displayName":"Ada Quill sp5mcwxrlwko2","emails":[{"primary":true,"type":"work","value":"sp5mcwxrlwko2-ada.mail@example.com"}],"externalId":"sp5mcwxrlwko2-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrlwko2-ada@example.com"}},
        {"method": "POST", "path": "/Users", "bulkId": "worse", "data": {"displayName":"sp5mcwxrlwko2","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"]}},
        {"method": "POST", "path": "/Users", "bulkId": "ben", "data": {"active":true,"displayName":"Ben Quill sp5mcwxrlwko2","emails":[{"primary":true,"type":"work","value":"sp5mcwxrlwko2-ben.mail@example.com"}],"externalId":"sp5mcwxrlwko2-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrlwko2-ben@example.com"}}
      ]}
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.bulk.fail-on-second-error
    url: http://127.0.0.1:37625/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"POST","bulkId":"bad","status":"400","response":{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"Required
      attribute ''userName'' is missing"}},{"method":"POST","bulkId":"ada","location":"http://127.0.0.1:37625/scim/v2/Users/25cb54ac-6f9d-42b1-9b42-1b281f220761","status":"201"},{"method":"POST","bulkId":"worse","status":"400","response":{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"Required
      attribute ''userName'' is missing"}}]}'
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
      - rfc.bulk.fail-on-second-error
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxrlwko2-ben%40example.com%22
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
      - rfc.bulk.fail-on-second-error
    url: http://127.0.0.1:37625/scim/v2/Users/25cb54ac-6f9d-42b1-9b42-1b281f220761
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"25cb54ac-6f9d-42b1-9b42-1b281f220761","externalId":"sp5mcwxrlwko2-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.500Z","lastModified":"2026-12-24T20:43:35.500Z","location":"http://127.0.0.1:37625/scim/v2/Users/25cb54ac-6f9d-42b1-9b42-1b281f220761"},"userName":"sp5mcwxrlwko2-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxrlwko2","active":true,"emails":[{"value":"sp5mcwxrlwko2-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx1oxpw8","emails":[{"primary":true,"type":"work","value":"sp5mcwx1oxpw8-ada.mail@example.com"}],"externalId":"sp5mcwx1oxpw8-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1oxpw8-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.bulk.last-change-wins
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4cf3e3ee-ffed-4f0e-8347-693b2bab1c31","externalId":"sp5mcwx1oxpw8-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.091Z","lastModified":"2026-12-24T20:43:36.091Z","location":"http://127.0.0.1:37625/scim/v2/Users/4cf3e3ee-ffed-4f0e-8347-693b2bab1c31"},"userName":"sp5mcwx1oxpw8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1oxpw8","active":true,"emails":[{"value":"sp5mcwx1oxpw8-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: |-
      {"schemas": ["urn:ietf:params:scim:api:messages:2.0:BulkRequest"], "Operations": [
        {"method": "PATCH", "path": "/Users/4cf3e3ee-ffed-4f0e-8347-693b2bab1c31", "data": {"schemas": ["urn:ietf:params:scim:api:messages:2.0:PatchOp"],
         "Operations": [{"op": "replace", "path": "displayName", "value": "first sp5mcwx1oxpw8"}]}},
        {"method": "PATCH", "path": "/Users/4cf3e3ee-ffed-4f0e-8347-693b2bab1c31", "data": {"schemas": ["urn:ietf:params:scim:api:messages:2.0:PatchOp"],
         "Operations": [{"op": "replace", "path": "displayName", "value": "second sp5mcwx1oxpw8"}]}}
      ]}
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.bulk.last-change-wins
    url: http://127.0.0.1:37625/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"PATCH","location":"http://127.0.0.1:37625/scim/v2/Users/4cf3e3ee-ffed-4f0e-8347-693b2bab1c31","status":"200"},{"method":"PATCH","location":"http://127.0.0.1:37625/scim/v2/Users/4cf3e3ee-ffed-4f0e-8347-693b2bab1c31","status":"200"}]}'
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
      - rfc.bulk.last-change-wins
    url: http://127.0.0.1:37625/scim/v2/Users/4cf3e3ee-ffed-4f0e-8347-693b2bab1c31
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4cf3e3ee-ffed-4f0e-8347-693b2bab1c31","externalId":"sp5mcwx1oxpw8-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.091Z","lastModified":"2026-12-24T20:43:36.096Z","location":"http://127.0.0.1:37625/scim/v2/Users/4cf3e3ee-ffed-4f0e-8347-693b2bab1c31"},"userName":"sp5mcwx1oxpw8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"second
      sp5mcwx1oxpw8","active":true,"emails":[{"value":"sp5mcwx1oxpw8-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxlhzikt-target","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.bulk.patch-group
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"5c2d6294-8d28-42e4-a538-baa513189a4c","meta":{"resourceType":"Group","created":"2026-12-24T20:43:36.029Z","lastModified":"2026-12-24T20:43:36.029Z","location":"http://127.0.0.1:37625/scim/v2/Groups/5c2d6294-8d28-42e4-a538-baa513189a4c"},"displayName":"sp5mcwxlhzikt-target"}'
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
      - rfc.bulk.patch-group
    url: http://127.0.0.1:37625/scim/v2/Groups/5c2d6294-8d28-42e4-a538-baa513189a4c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"5c2d6294-8d28-42e4-a538-baa513189a4c","meta":{"resourceType":"Group","created":"2026-12-24T20:43:36.029Z","lastModified":"2026-12-24T20:43:36.029Z","location":"http://127.0.0.1:37625/scim/v2/Groups/5c2d6294-8d28-42e4-a538-baa513189a4c"},"displayName":"sp5mcwxlhzikt-target"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: |-
      {"schemas": ["urn:ietf:params:scim:api:messages:2.0:BulkRequest"], "Operations": [
        {"method": "PATCH", "path": "/Groups/5c2d6294-8d28-42e4-a538-baa513189a4c", "data": {"schemas": ["urn:ietf:params:scim:api:messages:2.0:PatchOp"],
         "Operations": [{"op": "replace", "path": "displayName", "value": "sp5mcwxlhzikt-after"}]}}
      ]}
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.bulk.patch-group
    url: http://127.0.0.1:37625/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"PATCH","location":"http://127.0.0.1:37625/scim/v2/Groups/5c2d6294-8d28-42e4-a538-baa513189a4c","status":"200"}]}'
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
      - rfc.bulk.patch-group
    url: http://127.0.0.1:37625/scim/v2/Groups/5c2d6294-8d28-42e4-a538-baa513189a4c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"5c2d6294-8d28-42e4-a538-baa513189a4c","meta":{"resourceType":"Group","created":"2026-12-24T20:43:36.029Z","lastModified":"2026-12-24T20:43:36.040Z","location":"http://127.0.0.1:37625/scim/v2/Groups/5c2d6294-8d28-42e4-a538-baa513189a4c"},"displayName":"sp5mcwxlhzikt-after"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Target Quill sp5mcwx08rwav","emails":[{"primary":true,"type":"work","value":"sp5mcwx08rwav-target.mail@example.com"}],"externalId":"sp5mcwx08rwav-target-ext","name":{"familyName":"Quill","givenName":"Target"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx08rwav-target@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.bulk.patch-user
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"17bd07ad-4ae6-4fac-9271-9b2a314df3ae","externalId":"sp5mcwx08rwav-target-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.011Z","lastModified":"2026-12-24T20:43:36.011Z","location":"http://127.0.0.1:37625/scim/v2/Users/17bd07ad-4ae6-4fac-9271-9b2a314df3ae"},"userName":"sp5mcwx08rwav-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"Target
      Quill sp5mcwx08rwav","active":true,"emails":[{"value":"sp5mcwx08rwav-target.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.bulk.patch-user
    url: http://127.0.0.1:37625/scim/v2/Users/17bd07ad-4ae6-4fac-9271-9b2a314df3ae
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"17bd07ad-4ae6-4fac-9271-9b2a314df3ae","externalId":"sp5mcwx08rwav-target-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.011Z","lastModified":"2026-12-24T20:43:36.011Z","location":"http://127.0.0.1:37625/scim/v2/Users/17bd07ad-4ae6-4fac-9271-9b2a314df3ae"},"userName":"sp5mcwx08rwav-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"Target
      Quill sp5mcwx08rwav","active":true,"emails":[{"value":"sp5mcwx08rwav-target.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: |-
      {"schemas": ["urn:ietf:params:scim:api:messages:2.0:BulkRequest"], "Operations": [
        {"method": "PATCH", "path": "/Users/17bd07ad-4ae6-4fac-9271-9b2a314df3ae", "data": {"schemas": ["urn:ietf:params:scim:api:messages:2.0:PatchOp"],
         "Operations": [{"op": "replace", "path": "displayName", "value": "sp5mcwx08rwav-after"}]}}
      ]}
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.bulk.patch-user
    url: http://127.0.0.1:37625/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"PATCH","location":"http://127.0.0.1:37625/scim/v2/Users/17bd07ad-4ae6-4fac-9271-9b2a314df3ae","status":"200"}]}'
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
      - rfc.bulk.patch-user
    url: http://127.0.0.1:37625/scim/v2/Users/17bd07ad-4ae6-4fac-9271-9b2a314df3ae
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"17bd07ad-4ae6-4fac-9271-9b2a314df3ae","externalId":"sp5mcwx08rwav-target-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.011Z","lastModified":"2026-12-24T20:43:36.021Z","location":"http://127.0.0.1:37625/scim/v2/Users/17bd07ad-4ae6-4fac-9271-9b2a314df3ae"},"userName":"sp5mcwx08rwav-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"sp5mcwx08rwav-after","active":true,"emails":[{"value":"sp5mcwx08rwav-target.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxyr6umv-target","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.bulk.replace-group
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a3beceb9-e604-4872-8e87-53828de32927","meta":{"resourceType":"Group","created":"2026-12-24T20:43:35.494Z","lastModified":"2026-12-24T20:43:35.494Z","location":"http://127.0.0.1:37625/scim/v2/Groups/a3beceb9-e604-4872-8e87-53828de32927"},"displayName":"sp5mcwxyr6umv-target"}'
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
      - rfc.bulk.replace-group
    url: http://127.0.0.1:37625/scim/v2/Groups/a3beceb9-e604-4872-8e87-53828de32927
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a3beceb9-e604-4872-8e87-53828de32927","meta":{"resourceType":"Group","created":"2026-12-24T20:43:35.494Z","lastModified":"2026-12-24T20:43:35.494Z","location":"http://127.0.0.1:37625/scim/v2/Groups/a3beceb9-e604-4872-8e87-53828de32927"},"displayName":"sp5mcwxyr6umv-target"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: |-
      {"schemas": ["urn:ietf:params:scim:api:messages:2.0:BulkRequest"], "Operations": [
        {"method": "PUT", "path": "/Groups/a3beceb9-e604-4872-8e87-53828de32927", "data": {"displayName":"sp5mcwxyr6umv-after","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}}
      ]}
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.bulk.replace-group
    url: http://127.0.0.1:37625/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"PUT","location":"http://127.0.0.1:37625/scim/v2/Groups/a3beceb9-e604-4872-8e87-53828de32927","status":"200"}]}'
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
      - rfc.bulk.replace-group
    url: http://127.0.0.1:37625/scim/v2/Groups/a3beceb9-e604-4872-8e87-53828de32927
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a3beceb9-e604-4872-8e87-53828de32927","meta":{"resourceType":"Group","created":"2026-12-24T20:43:35.494Z","lastModified":"2026-12-24T20:43:35.496Z","location":"http://127.0.0.1:37625/scim/v2/Groups/a3beceb9-e604-4872-8e87-53828de32927"},"displayName":"sp5mcwxyr6umv-after"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Target Quill sp5mcwx8lgedy","emails":[{"primary":true,"type":"work","value":"sp5mcwx8lgedy-target.mail@example.com"}],"externalId":"sp5mcwx8lgedy-target-ext","name":{"familyName":"Quill","givenName":"Target"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8lgedy-target@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.bulk.replace-user
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a72f6a98-6d95-4ee9-9cbb-54235078ef1c","externalId":"sp5mcwx8lgedy-target-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.488Z","lastModified":"2026-12-24T20:43:35.488Z","location":"http://127.0.0.1:37625/scim/v2/Users/a72f6a98-6d95-4ee9-9cbb-54235078ef1c"},"userName":"sp5mcwx8lgedy-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"Target
      Quill sp5mcwx8lgedy","active":true,"emails":[{"value":"sp5mcwx8lgedy-target.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.bulk.replace-user
    url: http://127.0.0.1:37625/scim/v2/Users/a72f6a98-6d95-4ee9-9cbb-54235078ef1c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a72f6a98-6d95-4ee9-9cbb-54235078ef1c","externalId":"sp5mcwx8lgedy-target-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.488Z","lastModified":"2026-12-24T20:43:35.488Z","location":"http://127.0.0.1:37625/scim/v2/Users/a72f6a98-6d95-4ee9-9cbb-54235078ef1c"},"userName":"sp5mcwx8lgedy-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"Target
      Quill sp5mcwx8lgedy","active":true,"emails":[{"value":"sp5mcwx8lgedy-target.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: |-
      {"schemas": ["urn:ietf:params:scim:api:messages:2.0:BulkRequest"], "Operations": [
        {"method": "PUT", "path": "/Users/a72f6a98-6d95-4ee9-9cbb-54235078ef1c", "data": {"active":true,"displayName":"sp5mcwx8lgedy-after","emails":[{"primary":true,"type":"work","value":"sp5mcwx8lgedy-target.mail@example.com"}],"externalId":"sp5mcwx8lgedy-target-ext","name":{"familyName":"Quill","givenName":"Target"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8lgedy-target@example.com"}}
      ]}
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.bulk.replace-user
    url: http://127.0.0.1:37625/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"PUT","location":"http://127.0.0.1:37625/scim/v2/Users/a72f6a98-6d95-4ee9-9cbb-54235078ef1c","status":"200"}]}'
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
      - rfc.bulk.replace-user
    url: http://127.0.0.1:37625/scim/v2/Users/a72f6a98-6d95-4ee9-9cbb-54235078ef1c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a72f6a98-6d95-4ee9-9cbb-54235078ef1c","externalId":"sp5mcwx8lgedy-target-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.488Z","lastModified":"2026-12-24T20:43:35.491Z","location":"http://127.0.0.1:37625/scim/v2/Users/a72f6a98-6d95-4ee9-9cbb-54235078ef1c"},"userName":"sp5mcwx8lgedy-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"sp5mcwx8lgedy-after","active":true,"emails":[{"value":"sp5mcwx8lgedy-target.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s

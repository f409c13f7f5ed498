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
    url: http://127.0.0.1:43367/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"POST","bulkId":"ada","location":"http://127.0.0.1:43367/scim/v2/Users/e1934629-1ccc-4014-9add-1dde5c42b43a","status":"201"},{"method":"POST","bulkId":"bad","status":"400","response":{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"Required
      attribute ''userName'' is missing"}},{"method":"POST","bulkId":"ben","location":"http://127.0.0.1:43367/scim/v2/Users/5792096f-bdd4-4153-b372-2273f5d5a523","status":"201"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/e1934629-1ccc-4014-9add-1dde5c42b43a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e1934629-1ccc-4014-9add-1dde5c42b43a","externalId":"sp5mcwx2vv8sw-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:00.684Z","lastModified":"2026-12-24T22:35:00.684Z","location":"http://127.0.0.1:43367/scim/v2/Users/e1934629-1ccc-4014-9add-1dde5c42b43a"},"userName":"sp5mcwx2vv8sw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/5792096f-bdd4-4153-b372-2273f5d5a523
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5792096f-bdd4-4153-b372-2273f5d5a523","externalId":"sp5mcwx2vv8sw-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:00.685Z","lastModified":"2026-12-24T22:35:00.685Z","location":"http://127.0.0.1:43367/scim/v2/Users/5792096f-bdd4-4153-b372-2273f5d5a523"},"userName":"sp5mcwx2vv8sw-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:43367/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"POST","bulkId":"fresh","location":"http://127.0.0.1:43367/scim/v2/Groups/e590160e-453d-4cdb-8856-04ff71009ed3","status":"201"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/e590160e-453d-4cdb-8856-04ff71009ed3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e590160e-453d-4cdb-8856-04ff71009ed3","meta":{"resourceType":"Group","created":"2026-12-24T22:35:05.297Z","lastModified":"2026-12-24T22:35:05.297Z","location":"http://127.0.0.1:43367/scim/v2/Groups/e590160e-453d-4cdb-8856-04ff71009ed3"},"displayName":"sp5mcwxezo953-fresh"}'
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
    url: http://127.0.0.1:43367/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"POST","bulkId":"fresh","location":"http://127.0.0.1:43367/scim/v2/Users/87c7b577-1ba7-49be-b29b-3189cfe20783","status":"201"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/87c7b577-1ba7-49be-b29b-3189cfe20783
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"87c7b577-1ba7-49be-b29b-3189cfe20783","externalId":"sp5mcwxmvqb35-fresh-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:05.239Z","lastModified":"2026-12-24T22:35:05.239Z","location":"http://127.0.0.1:43367/scim/v2/Users/87c7b577-1ba7-49be-b29b-3189cfe20783"},"userName":"sp5mcwxmvqb35-fresh@example.com","name":{"familyName":"Quill","givenName":"Fresh"},"displayName":"Fresh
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"cbf4b55b-1492-4b7a-8419-8b9ebeb0bcdb","meta":{"resourceType":"Group","created":"2026-12-24T22:34:16.020Z","lastModified":"2026-12-24T22:34:16.020Z","location":"http://127.0.0.1:43367/scim/v2/Groups/cbf4b55b-1492-4b7a-8419-8b9ebeb0bcdb"},"displayName":"sp5mcwxb67gq9-target"}'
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
        {"method": "DELETE", "path": "/Groups/cbf4b55b-1492-4b7a-8419-8b9ebeb0bcdb"}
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
    url: http://127.0.0.1:43367/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"DELETE","location":"http://127.0.0.1:43367/scim/v2/Groups/cbf4b55b-1492-4b7a-8419-8b9ebeb0bcdb","status":"204"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/cbf4b55b-1492-4b7a-8419-8b9ebeb0bcdb
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      cbf4b55b-1492-4b7a-8419-8b9ebeb0bcdb not found"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6fe45645-ccad-4d4a-a1c8-1b50c98dc51f","externalId":"sp5mcwxpacs8o-target-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:15.944Z","lastModified":"2026-12-24T22:34:15.944Z","location":"http://127.0.0.1:43367/scim/v2/Users/6fe45645-ccad-4d4a-a1c8-1b50c98dc51f"},"userName":"sp5mcwxpacs8o-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"Target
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
        {"method": "DELETE", "path": "/Users/6fe45645-ccad-4d4a-a1c8-1b50c98dc51f"}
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
    url: http://127.0.0.1:43367/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"DELETE","location":"http://127.0.0.1:43367/scim/v2/Users/6fe45645-ccad-4d4a-a1c8-1b50c98dc51f","status":"204"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/6fe45645-ccad-4d4a-a1c8-1b50c98dc51f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      6fe45645-ccad-4d4a-a1c8-1b50c98dc51f not found"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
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
    url: http://127.0.0.1:43367/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"POST","bulkId":"ada","location":"http://127.0.0.1:43367/scim/v2/Users/1d53e39a-1b26-4910-a9f4-72375f974eeb","status":"201"},{"method":"POST","bulkId":"bad","status":"400","response":{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"Required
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxt1t9ea-ben%40example.com%22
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
    url: http://127.0.0.1:43367/scim/v2/Users/1d53e39a-1b26-4910-a9f4-72375f974eeb
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1d53e39a-1b26-4910-a9f4-72375f974eeb","externalId":"sp5mcwxt1t9ea-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:56.964Z","lastModified":"2026-12-24T22:34:56.964Z","location":"http://127.0.0.1:43367/scim/v2/Users/1d53e39a-1b26-4910-a9f4-72375f974eeb"},"userName":"sp5mcwxt1t9ea-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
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
    url: http://127.0.0.1:43367/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"POST","bulkId":"bad","status":"400","response":{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"Required
      attribute ''userName'' is missing"}},{"method":"POST","bulkId":"ada","location":"http://127.0.0.1:43367/scim/v2/Users/e998a747-872c-496d-b56d-c531a739f5c8","status":"201"},{"method":"POST","bulkId":"worse","status":"400","response":{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"Required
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxrlwko2-ben%40example.com%22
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
    url: http://127.0.0.1:43367/scim/v2/Users/e998a747-872c-496d-b56d-c531a739f5c8
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e998a747-872c-496d-b56d-c531a739f5c8","externalId":"sp5mcwxrlwko2-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:58.007Z","lastModified":"2026-12-24T22:34:58.007Z","location":"http://127.0.0.1:43367/scim/v2/Users/e998a747-872c-496d-b56d-c531a739f5c8"},"userName":"sp5mcwxrlwko2-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3862e8c8-e751-4971-b8c5-01ab19a69817","externalId":"sp5mcwx1oxpw8-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:00.796Z","lastModified":"2026-12-24T22:35:00.796Z","location":"http://127.0.0.1:43367/scim/v2/Users/3862e8c8-e751-4971-b8c5-01ab19a69817"},"userName":"sp5mcwx1oxpw8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
        {"method": "PATCH", "path": "/Users/3862e8c8-e751-4971-b8c5-01ab19a69817", "data": {"schemas": ["urn:ietf:params:scim:api:messages:2.0:PatchOp"],
         "Operations": [{"op": "replace", "path": "displayName", "value": "first sp5mcwx1oxpw8"}]}},
        {"method": "PATCH", "path": "/Users/3862e8c8-e751-4971-b8c5-01ab19a69817", "data": {"schemas": ["urn:ietf:params:scim:api:messages:2.0:PatchOp"],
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
    url: http://127.0.0.1:43367/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"PATCH","location":"http://127.0.0.1:43367/scim/v2/Users/3862e8c8-e751-4971-b8c5-01ab19a69817","status":"200"},{"method":"PATCH","location":"http://127.0.0.1:43367/scim/v2/Users/3862e8c8-e751-4971-b8c5-01ab19a69817","status":"200"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/3862e8c8-e751-4971-b8c5-01ab19a69817
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3862e8c8-e751-4971-b8c5-01ab19a69817","externalId":"sp5mcwx1oxpw8-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:00.796Z","lastModified":"2026-12-24T22:35:00.868Z","location":"http://127.0.0.1:43367/scim/v2/Users/3862e8c8-e751-4971-b8c5-01ab19a69817"},"userName":"sp5mcwx1oxpw8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"second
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"89379f39-924d-4a6b-8ddf-01663e253c71","meta":{"resourceType":"Group","created":"2026-12-24T22:35:00.580Z","lastModified":"2026-12-24T22:35:00.580Z","location":"http://127.0.0.1:43367/scim/v2/Groups/89379f39-924d-4a6b-8ddf-01663e253c71"},"displayName":"sp5mcwxlhzikt-target"}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/89379f39-924d-4a6b-8ddf-01663e253c71
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"89379f39-924d-4a6b-8ddf-01663e253c71","meta":{"resourceType":"Group","created":"2026-12-24T22:35:00.580Z","lastModified":"2026-12-24T22:35:00.580Z","location":"http://127.0.0.1:43367/scim/v2/Groups/89379f39-924d-4a6b-8ddf-01663e253c71"},"displayName":"sp5mcwxlhzikt-target"}'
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
        {"method": "PATCH", "path": "/Groups/89379f39-924d-4a6b-8ddf-01663e253c71", "data": {"schemas": ["urn:ietf:params:scim:api:messages:2.0:PatchOp"],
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
    url: http://127.0.0.1:43367/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"PATCH","location":"http://127.0.0.1:43367/scim/v2/Groups/89379f39-924d-4a6b-8ddf-01663e253c71","status":"200"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/89379f39-924d-4a6b-8ddf-01663e253c71
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"89379f39-924d-4a6b-8ddf-01663e253c71","meta":{"resourceType":"Group","created":"2026-12-24T22:35:00.580Z","lastModified":"2026-12-24T22:35:00.621Z","location":"http://127.0.0.1:43367/scim/v2/Groups/89379f39-924d-4a6b-8ddf-01663e253c71"},"displayName":"sp5mcwxlhzikt-after"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8957d2a7-e95b-4c79-97a6-41430f38681d","externalId":"sp5mcwx08rwav-target-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:00.492Z","lastModified":"2026-12-24T22:35:00.492Z","location":"http://127.0.0.1:43367/scim/v2/Users/8957d2a7-e95b-4c79-97a6-41430f38681d"},"userName":"sp5mcwx08rwav-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"Target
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
    url: http://127.0.0.1:43367/scim/v2/Users/8957d2a7-e95b-4c79-97a6-41430f38681d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8957d2a7-e95b-4c79-97a6-41430f38681d","externalId":"sp5mcwx08rwav-target-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:00.492Z","lastModified":"2026-12-24T22:35:00.492Z","location":"http://127.0.0.1:43367/scim/v2/Users/8957d2a7-e95b-4c79-97a6-41430f38681d"},"userName":"sp5mcwx08rwav-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"Target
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
        {"method": "PATCH", "path": "/Users/8957d2a7-e95b-4c79-97a6-41430f38681d", "data": {"schemas": ["urn:ietf:params:scim:api:messages:2.0:PatchOp"],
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
    url: http://127.0.0.1:43367/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"PATCH","location":"http://127.0.0.1:43367/scim/v2/Users/8957d2a7-e95b-4c79-97a6-41430f38681d","status":"200"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/8957d2a7-e95b-4c79-97a6-41430f38681d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8957d2a7-e95b-4c79-97a6-41430f38681d","externalId":"sp5mcwx08rwav-target-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:00.492Z","lastModified":"2026-12-24T22:35:00.517Z","location":"http://127.0.0.1:43367/scim/v2/Users/8957d2a7-e95b-4c79-97a6-41430f38681d"},"userName":"sp5mcwx08rwav-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"sp5mcwx08rwav-after","active":true,"emails":[{"value":"sp5mcwx08rwav-target.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"56d6098f-3df2-42b7-b8dd-a8bff3375285","meta":{"resourceType":"Group","created":"2026-12-24T22:34:57.890Z","lastModified":"2026-12-24T22:34:57.890Z","location":"http://127.0.0.1:43367/scim/v2/Groups/56d6098f-3df2-42b7-b8dd-a8bff3375285"},"displayName":"sp5mcwxyr6umv-target"}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/56d6098f-3df2-42b7-b8dd-a8bff3375285
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"56d6098f-3df2-42b7-b8dd-a8bff3375285","meta":{"resourceType":"Group","created":"2026-12-24T22:34:57.890Z","lastModified":"2026-12-24T22:34:57.890Z","location":"http://127.0.0.1:43367/scim/v2/Groups/56d6098f-3df2-42b7-b8dd-a8bff3375285"},"displayName":"sp5mcwxyr6umv-target"}'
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
        {"method": "PUT", "path": "/Groups/56d6098f-3df2-42b7-b8dd-a8bff3375285", "data": {"displayName":"sp5mcwxyr6umv-after","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}}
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
    url: http://127.0.0.1:43367/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"PUT","location":"http://127.0.0.1:43367/scim/v2/Groups/56d6098f-3df2-42b7-b8dd-a8bff3375285","status":"200"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/56d6098f-3df2-42b7-b8dd-a8bff3375285
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"56d6098f-3df2-42b7-b8dd-a8bff3375285","meta":{"resourceType":"Group","created":"2026-12-24T22:34:57.890Z","lastModified":"2026-12-24T22:34:57.916Z","location":"http://127.0.0.1:43367/scim/v2/Groups/56d6098f-3df2-42b7-b8dd-a8bff3375285"},"displayName":"sp5mcwxyr6umv-after"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"58f2b53d-ccae-4fd3-b66a-27e2101e5c36","externalId":"sp5mcwx8lgedy-target-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:57.776Z","lastModified":"2026-12-24T22:34:57.776Z","location":"http://127.0.0.1:43367/scim/v2/Users/58f2b53d-ccae-4fd3-b66a-27e2101e5c36"},"userName":"sp5mcwx8lgedy-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"Target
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
    url: http://127.0.0.1:43367/scim/v2/Users/58f2b53d-ccae-4fd3-b66a-27e2101e5c36
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"58f2b53d-ccae-4fd3-b66a-27e2101e5c36","externalId":"sp5mcwx8lgedy-target-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:57.776Z","lastModified":"2026-12-24T22:34:57.776Z","location":"http://127.0.0.1:43367/scim/v2/Users/58f2b53d-ccae-4fd3-b66a-27e2101e5c36"},"userName":"sp5mcwx8lgedy-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"Target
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
        {"method": "PUT", "path": "/Users/58f2b53d-ccae-4fd3-b66a-27e2101e5c36", "data": {"active":true,"displayName":"sp5mcwx8lgedy-after","emails":[{"primary":true,"type":"work","value":"sp5mcwx8lgedy-target.mail@example.com"}],"externalId":"sp5mcwx8lgedy-target-ext","name":{"familyName":"Quill","givenName":"Target"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8lgedy-target@example.com"}}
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
    url: http://127.0.0.1:43367/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"PUT","location":"http://127.0.0.1:43367/scim/v2/Users/58f2b53d-ccae-4fd3-b66a-27e2101e5c36","status":"200"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/58f2b53d-ccae-4fd3-b66a-27e2101e5c36
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"58f2b53d-ccae-4fd3-b66a-27e2101e5c36","externalId":"sp5mcwx8lgedy-target-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:57.776Z","lastModified":"2026-12-24T22:34:57.822Z","location":"http://127.0.0.1:43367/scim/v2/Users/58f2b53d-ccae-4fd3-b66a-27e2101e5c36"},"userName":"sp5mcwx8lgedy-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"sp5mcwx8lgedy-after","active":true,"emails":[{"value":"sp5mcwx8lgedy-target.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s

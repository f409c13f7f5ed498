---
version: 1
interactions:
- request:
    body: |-
      {"schemas": ["urn:ietf:params:scim:api:messages:2.0:BulkRequest"], "Operations": [
        {"method": "POST", "path": "/Users", "bulkId": "ada", "data": {"active":true,"displayName":"Ada Quill sp5mcwx2vv8sw","emails":[{"primary":true,"type":"work","value":"sp5mcwx2vv8sw-ada@example.com"}],"externalId":"sp5mcwx2vv8sw-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2vv8sw-ada@example.com"}},
        {"method": "POST", "path": "/Users", "bulkId": "bad", "data": {"displayName":"sp5mcwx2vv8sw","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"]}},
        {"method": "POST", "path": "/Users", "bulkId": "ben", "data": {"active":true,"displayName":"Ben Quill sp5mcwx2vv8sw","emails":[{"primary":true,"type":"work","value":"sp5mcwx2vv8sw-ben@example.com"}],"externalId":"sp5mcwx2vv8sw-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2vv8sw-ben@example.com"}}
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
    url: http://127.0.0.1:37045/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"POST","bulkId":"ada","location":"http://127.0.0.1:37045/scim/v2/Users/92e708d1-f856-4b53-afb5-dba4092787bf","status":"201"},{"method":"POST","bulkId":"bad","status":"400","response":{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"Required
      attribute ''userName'' is missing"}},{"method":"POST","bulkId":"ben","location":"http://127.0.0.1:37045/scim/v2/Users/a34342bf-cb62-49c9-bb67-3da5231afbe2","status":"201"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/92e708d1-f856-4b53-afb5-dba4092787bf
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"92e708d1-f856-4b53-afb5-dba4092787bf","externalId":"sp5mcwx2vv8sw-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.756Z","lastModified":"2026-12-20T06:50:34.756Z","location":"http://127.0.0.1:37045/scim/v2/Users/92e708d1-f856-4b53-afb5-dba4092787bf"},"userName":"sp5mcwx2vv8sw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2vv8sw","active":true,"emails":[{"value":"sp5mcwx2vv8sw-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/a34342bf-cb62-49c9-bb67-3da5231afbe2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a34342bf-cb62-49c9-bb67-3da5231afbe2","externalId":"sp5mcwx2vv8sw-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.757Z","lastModified":"2026-12-20T06:50:34.757Z","location":"http://127.0.0.1:37045/scim/v2/Users/a34342bf-cb62-49c9-bb67-3da5231afbe2"},"userName":"sp5mcwx2vv8sw-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx2vv8sw","active":true,"emails":[{"value":"sp5mcwx2vv8sw-ben@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"POST","bulkId":"fresh","location":"http://127.0.0.1:37045/scim/v2/Groups/e91b0078-f8db-4069-88b2-c868e6054d0b","status":"201"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/e91b0078-f8db-4069-88b2-c868e6054d0b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e91b0078-f8db-4069-88b2-c868e6054d0b","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.057Z","lastModified":"2026-12-20T06:50:35.057Z","location":"http://127.0.0.1:37045/scim/v2/Groups/e91b0078-f8db-4069-88b2-c868e6054d0b"},"displayName":"sp5mcwxezo953-fresh"}'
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
        {"method": "POST", "path": "/Users", "bulkId": "fresh", "data": {"active":true,"displayName":"Fresh Quill sp5mcwxmvqb35","emails":[{"primary":true,"type":"work","value":"sp5mcwxmvqb35-fresh@example.com"}],"externalId":"sp5mcwxmvqb35-fresh-ext","name":{"familyName":"Quill","givenName":"Fresh"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxmvqb35-fresh@example.com"}}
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
    url: http://127.0.0.1:37045/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"POST","bulkId":"fresh","location":"http://127.0.0.1:37045/scim/v2/Users/a866496f-d240-4882-9ef9-b1d412009c83","status":"201"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/a866496f-d240-4882-9ef9-b1d412009c83
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a866496f-d240-4882-9ef9-b1d412009c83","externalId":"sp5mcwxmvqb35-fresh-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.056Z","lastModified":"2026-12-20T06:50:35.056Z","location":"http://127.0.0.1:37045/scim/v2/Users/a866496f-d240-4882-9ef9-b1d412009c83"},"userName":"sp5mcwxmvqb35-fresh@example.com","name":{"familyName":"Quill","givenName":"Fresh"},"displayName":"Fresh
      Quill sp5mcwxmvqb35","active":true,"emails":[{"value":"sp5mcwxmvqb35-fresh@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"014891fa-9ced-45e2-bd8d-8fb8fda0c8f1","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.096Z","lastModified":"2026-12-20T06:50:35.096Z","location":"http://127.0.0.1:37045/scim/v2/Groups/014891fa-9ced-45e2-bd8d-8fb8fda0c8f1"},"displayName":"sp5mcwxb67gq9-target"}'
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
        {"method": "DELETE", "path": "/Groups/014891fa-9ced-45e2-bd8d-8fb8fda0c8f1"}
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
    url: http://127.0.0.1:37045/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"DELETE","location":"http://127.0.0.1:37045/scim/v2/Groups/014891fa-9ced-45e2-bd8d-8fb8fda0c8f1","status":"204"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/014891fa-9ced-45e2-bd8d-8fb8fda0c8f1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      014891fa-9ced-45e2-bd8d-8fb8fda0c8f1 not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Target Quill sp5mcwxpacs8o","emails":[{"primary":true,"type":"work","value":"sp5mcwxpacs8o-target@example.com"}],"externalId":"sp5mcwxpacs8o-target-ext","name":{"familyName":"Quill","givenName":"Target"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpacs8o-target@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3ae6382e-8d89-4845-9249-f0c975ccc5f8","externalId":"sp5mcwxpacs8o-target-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.074Z","lastModified":"2026-12-20T06:50:35.074Z","location":"http://127.0.0.1:37045/scim/v2/Users/3ae6382e-8d89-4845-9249-f0c975ccc5f8"},"userName":"sp5mcwxpacs8o-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"Target
      Quill sp5mcwxpacs8o","active":true,"emails":[{"value":"sp5mcwxpacs8o-target@example.com","type":"work","primary":true}]}'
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
        {"method": "DELETE", "path": "/Users/3ae6382e-8d89-4845-9249-f0c975ccc5f8"}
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
    url: http://127.0.0.1:37045/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"DELETE","location":"http://127.0.0.1:37045/scim/v2/Users/3ae6382e-8d89-4845-9249-f0c975ccc5f8","status":"204"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/3ae6382e-8d89-4845-9249-f0c975ccc5f8
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      3ae6382e-8d89-4845-9249-f0c975ccc5f8 not found"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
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
        {"method": "POST", "path": "/Users", "bulkId": "ada", "data": {"active":true,"displayName":"Ada Quill sp5mcwxt1t9ea","emails":[{"primary":true,"type":"work","value":"sp5mcwxt1t9ea-ada@example.com"}],"externalId":"sp5mcwxt1t9ea-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxt1t9ea-ada@example.com"}},
        {"method": "POST", "path": "/Users", "bulkId": "bad", "data": {"displayName":"sp5mcwxt1t9ea","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"]}},
        {"method": "POST", "path": "/Users", "bulkId": "ben", "data": {"active":true,"displayName":"Ben Quill sp5mcwxt1t9ea","emails":[{"primary":true,"type":"work","value":"sp5mcwxt1t9ea-ben@example.com"}],"externalId":"sp5mcwxt1t9ea-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxt1t9ea-ben@example.com"}}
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
    url: http://127.0.0.1:37045/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"POST","bulkId":"ada","location":"http://127.0.0.1:37045/scim/v2/Users/b3b78ee9-1699-4309-a285-899b6e5ed7bd","status":"201"},{"method":"POST","bulkId":"bad","status":"400","response":{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"Required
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxt1t9ea-ben%40example.com%22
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
    url: http://127.0.0.1:37045/scim/v2/Users/b3b78ee9-1699-4309-a285-899b6e5ed7bd
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b3b78ee9-1699-4309-a285-899b6e5ed7bd","externalId":"sp5mcwxt1t9ea-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.448Z","lastModified":"2026-12-20T06:50:34.448Z","location":"http://127.0.0.1:37045/scim/v2/Users/b3b78ee9-1699-4309-a285-899b6e5ed7bd"},"userName":"sp5mcwxt1t9ea-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxt1t9ea","active":true,"emails":[{"value":"sp5mcwxt1t9ea-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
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
        {"method": "POST", "path": "/Users", "bulkId": "ada", "data": {"active":true,"displayName":"Ada Quill sp5mcwxrlwko2","emails":[{"primary":true,"type":"work","value":"sp5mcwxrlwko2-ada@example.com"}],"externalId":"sp5mcwxrlwko2-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrlwko2-ada@example.com"}},
        {"method": "POST", "path": "/Users", "bulkId": "worse", "data": {"displayName":"sp5mcwxrlwko2","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"]}},
        {"method": "POST", "path": "/Users", "bulkId": "ben", "data": {"active":true,"displayName":"Ben Quill sp5mcwxrlwko2","emails":[{"primary":true,"type":"work","value":"sp5mcwxrlwko2-ben@example.com"}],"externalId":"sp5mcwxrlwko2-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrlwko2-ben@example.com"}}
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
    url: http://127.0.0.1:37045/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"POST","bulkId":"bad","status":"400","response":{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"Required
      attribute ''userName'' is missing"}},{"method":"POST","bulkId":"ada","location":"http://127.0.0.1:37045/scim/v2/Users/5a7ec73e-9963-46f3-8d09-30762d5ef016","status":"201"},{"method":"POST","bulkId":"worse","status":"400","response":{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"Required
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
    url: http://127.0.0.1:37045/scim/v2/Users/5a7ec73e-9963-46f3-8d09-30762d5ef016
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5a7ec73e-9963-46f3-8d09-30762d5ef016","externalId":"sp5mcwxrlwko2-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.615Z","lastModified":"2026-12-20T06:50:34.615Z","location":"http://127.0.0.1:37045/scim/v2/Users/5a7ec73e-9963-46f3-8d09-30762d5ef016"},"userName":"sp5mcwxrlwko2-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxrlwko2","active":true,"emails":[{"value":"sp5mcwxrlwko2-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxrlwko2-ben%40example.com%22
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx1oxpw8","emails":[{"primary":true,"type":"work","value":"sp5mcwx1oxpw8-ada@example.com"}],"externalId":"sp5mcwx1oxpw8-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1oxpw8-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"31bf54cc-f7e9-4bb7-b0f5-862790f3cc05","externalId":"sp5mcwx1oxpw8-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.760Z","lastModified":"2026-12-20T06:50:34.760Z","location":"http://127.0.0.1:37045/scim/v2/Users/31bf54cc-f7e9-4bb7-b0f5-862790f3cc05"},"userName":"sp5mcwx1oxpw8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1oxpw8","active":true,"emails":[{"value":"sp5mcwx1oxpw8-ada@example.com","type":"work","primary":true}]}'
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
        {"method": "PATCH", "path": "/Users/31bf54cc-f7e9-4bb7-b0f5-862790f3cc05", "data": {"schemas": ["urn:ietf:params:scim:api:messages:2.0:PatchOp"],
         "Operations": [{"op": "replace", "path": "displayName", "value": "first sp5mcwx1oxpw8"}]}},
        {"method": "PATCH", "path": "/Users/31bf54cc-f7e9-4bb7-b0f5-862790f3cc05", "data": {"schemas": ["urn:ietf:params:scim:api:messages:2.0:PatchOp"],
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
    url: http://127.0.0.1:37045/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"PATCH","location":"http://127.0.0.1:37045/scim/v2/Users/31bf54cc-f7e9-4bb7-b0f5-862790f3cc05","status":"200"},{"method":"PATCH","location":"http://127.0.0.1:37045/scim/v2/Users/31bf54cc-f7e9-4bb7-b0f5-862790f3cc05","status":"200"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/31bf54cc-f7e9-4bb7-b0f5-862790f3cc05
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"31bf54cc-f7e9-4bb7-b0f5-862790f3cc05","externalId":"sp5mcwx1oxpw8-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.760Z","lastModified":"2026-12-20T06:50:34.796Z","location":"http://127.0.0.1:37045/scim/v2/Users/31bf54cc-f7e9-4bb7-b0f5-862790f3cc05"},"userName":"sp5mcwx1oxpw8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"second
      sp5mcwx1oxpw8","active":true,"emails":[{"value":"sp5mcwx1oxpw8-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxlhzikt-before","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c1523cc6-3f12-4db2-bf1a-a8a4e55a5656","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.069Z","lastModified":"2026-12-20T06:50:35.069Z","location":"http://127.0.0.1:37045/scim/v2/Groups/c1523cc6-3f12-4db2-bf1a-a8a4e55a5656"},"displayName":"sp5mcwxlhzikt-before"}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/c1523cc6-3f12-4db2-bf1a-a8a4e55a5656
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c1523cc6-3f12-4db2-bf1a-a8a4e55a5656","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.069Z","lastModified":"2026-12-20T06:50:35.069Z","location":"http://127.0.0.1:37045/scim/v2/Groups/c1523cc6-3f12-4db2-bf1a-a8a4e55a5656"},"displayName":"sp5mcwxlhzikt-before"}'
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
        {"method": "PATCH", "path": "/Groups/c1523cc6-3f12-4db2-bf1a-a8a4e55a5656", "data": {"schemas": ["urn:ietf:params:scim:api:messages:2.0:PatchOp"],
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
    url: http://127.0.0.1:37045/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"PATCH","location":"http://127.0.0.1:37045/scim/v2/Groups/c1523cc6-3f12-4db2-bf1a-a8a4e55a5656","status":"200"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/c1523cc6-3f12-4db2-bf1a-a8a4e55a5656
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c1523cc6-3f12-4db2-bf1a-a8a4e55a5656","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.069Z","lastModified":"2026-12-20T06:50:35.097Z","location":"http://127.0.0.1:37045/scim/v2/Groups/c1523cc6-3f12-4db2-bf1a-a8a4e55a5656"},"displayName":"sp5mcwxlhzikt-after"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"sp5mcwx08rwav-before","emails":[{"primary":true,"type":"work","value":"sp5mcwx08rwav-target@example.com"}],"externalId":"sp5mcwx08rwav-target-ext","name":{"familyName":"Quill","givenName":"Target"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx08rwav-target@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0e56af4f-82d1-4504-8609-1fd313cbe032","externalId":"sp5mcwx08rwav-target-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.059Z","lastModified":"2026-12-20T06:50:35.059Z","location":"http://127.0.0.1:37045/scim/v2/Users/0e56af4f-82d1-4504-8609-1fd313cbe032"},"userName":"sp5mcwx08rwav-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"sp5mcwx08rwav-before","active":true,"emails":[{"value":"sp5mcwx08rwav-target@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/0e56af4f-82d1-4504-8609-1fd313cbe032
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0e56af4f-82d1-4504-8609-1fd313cbe032","externalId":"sp5mcwx08rwav-target-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.059Z","lastModified":"2026-12-20T06:50:35.059Z","location":"http://127.0.0.1:37045/scim/v2/Users/0e56af4f-82d1-4504-8609-1fd313cbe032"},"userName":"sp5mcwx08rwav-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"sp5mcwx08rwav-before","active":true,"emails":[{"value":"sp5mcwx08rwav-target@example.com","type":"work","primary":true}]}'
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
        {"method": "PATCH", "path": "/Users/0e56af4f-82d1-4504-8609-1fd313cbe032", "data": {"schemas": ["urn:ietf:params:scim:api:messages:2.0:PatchOp"],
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
    url: http://127.0.0.1:37045/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"PATCH","location":"http://127.0.0.1:37045/scim/v2/Users/0e56af4f-82d1-4504-8609-1fd313cbe032","status":"200"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/0e56af4f-82d1-4504-8609-1fd313cbe032
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0e56af4f-82d1-4504-8609-1fd313cbe032","externalId":"sp5mcwx08rwav-target-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.059Z","lastModified":"2026-12-20T06:50:35.089Z","location":"http://127.0.0.1:37045/scim/v2/Users/0e56af4f-82d1-4504-8609-1fd313cbe032"},"userName":"sp5mcwx08rwav-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"sp5mcwx08rwav-after","active":true,"emails":[{"value":"sp5mcwx08rwav-target@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxyr6umv-before","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"6ec9402e-2ab2-47be-839b-aca89a3c7333","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.755Z","lastModified":"2026-12-20T06:50:34.755Z","location":"http://127.0.0.1:37045/scim/v2/Groups/6ec9402e-2ab2-47be-839b-aca89a3c7333"},"displayName":"sp5mcwxyr6umv-before"}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/6ec9402e-2ab2-47be-839b-aca89a3c7333
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"6ec9402e-2ab2-47be-839b-aca89a3c7333","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.755Z","lastModified":"2026-12-20T06:50:34.755Z","location":"http://127.0.0.1:37045/scim/v2/Groups/6ec9402e-2ab2-47be-839b-aca89a3c7333"},"displayName":"sp5mcwxyr6umv-before"}'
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
        {"method": "PUT", "path": "/Groups/6ec9402e-2ab2-47be-839b-aca89a3c7333", "data": {"displayName":"sp5mcwxyr6umv-target","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}}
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
    url: http://127.0.0.1:37045/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"PUT","location":"http://127.0.0.1:37045/scim/v2/Groups/6ec9402e-2ab2-47be-839b-aca89a3c7333","status":"200"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/6ec9402e-2ab2-47be-839b-aca89a3c7333
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"6ec9402e-2ab2-47be-839b-aca89a3c7333","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.755Z","lastModified":"2026-12-20T06:50:34.792Z","location":"http://127.0.0.1:37045/scim/v2/Groups/6ec9402e-2ab2-47be-839b-aca89a3c7333"},"displayName":"sp5mcwxyr6umv-target"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"sp5mcwx8lgedy-before","emails":[{"primary":true,"type":"work","value":"sp5mcwx8lgedy-target@example.com"}],"externalId":"sp5mcwx8lgedy-target-ext","name":{"familyName":"Quill","givenName":"Target"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8lgedy-target@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2c334bd9-a62f-4e43-94b2-7073d976c574","externalId":"sp5mcwx8lgedy-target-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.738Z","lastModified":"2026-12-20T06:50:34.738Z","location":"http://127.0.0.1:37045/scim/v2/Users/2c334bd9-a62f-4e43-94b2-7073d976c574"},"userName":"sp5mcwx8lgedy-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"sp5mcwx8lgedy-before","active":true,"emails":[{"value":"sp5mcwx8lgedy-target@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/2c334bd9-a62f-4e43-94b2-7073d976c574
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2c334bd9-a62f-4e43-94b2-7073d976c574","externalId":"sp5mcwx8lgedy-target-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.738Z","lastModified":"2026-12-20T06:50:34.738Z","location":"http://127.0.0.1:37045/scim/v2/Users/2c334bd9-a62f-4e43-94b2-7073d976c574"},"userName":"sp5mcwx8lgedy-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"sp5mcwx8lgedy-before","active":true,"emails":[{"value":"sp5mcwx8lgedy-target@example.com","type":"work","primary":true}]}'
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
        {"method": "PUT", "path": "/Users/2c334bd9-a62f-4e43-94b2-7073d976c574", "data": {"active":true,"displayName":"Target Quill sp5mcwx8lgedy","emails":[{"primary":true,"type":"work","value":"sp5mcwx8lgedy-target@example.com"}],"externalId":"sp5mcwx8lgedy-target-ext","name":{"familyName":"Quill","givenName":"Target"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8lgedy-target@example.com"}}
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
    url: http://127.0.0.1:37045/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"PUT","location":"http://127.0.0.1:37045/scim/v2/Users/2c334bd9-a62f-4e43-94b2-7073d976c574","status":"200"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/2c334bd9-a62f-4e43-94b2-7073d976c574
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2c334bd9-a62f-4e43-94b2-7073d976c574","externalId":"sp5mcwx8lgedy-target-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.738Z","lastModified":"2026-12-20T06:50:34.786Z","location":"http://127.0.0.1:37045/scim/v2/Users/2c334bd9-a62f-4e43-94b2-7073d976c574"},"userName":"sp5mcwx8lgedy-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"Target
      Quill sp5mcwx8lgedy","active":true,"emails":[{"value":"sp5mcwx8lgedy-target@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s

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
    url: http://127.0.0.1:38319/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"POST","bulkId":"ada","location":"http://127.0.0.1:38319/scim/v2/Users/99224c44-8ef4-490b-a592-5de2ff331801","status":"201"},{"method":"POST","bulkId":"bad","status":"400","response":{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"Required
      attribute ''userName'' is missing"}},{"method":"POST","bulkId":"ben","location":"http://127.0.0.1:38319/scim/v2/Users/8d5aeabb-57d7-4486-bfb5-292e3b08487f","status":"201"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/99224c44-8ef4-490b-a592-5de2ff331801
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"99224c44-8ef4-490b-a592-5de2ff331801","externalId":"sp5mcwx2vv8sw-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.836Z","lastModified":"2026-12-20T06:34:39.836Z","location":"http://127.0.0.1:38319/scim/v2/Users/99224c44-8ef4-490b-a592-5de2ff331801"},"userName":"sp5mcwx2vv8sw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/8d5aeabb-57d7-4486-bfb5-292e3b08487f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8d5aeabb-57d7-4486-bfb5-292e3b08487f","externalId":"sp5mcwx2vv8sw-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.837Z","lastModified":"2026-12-20T06:34:39.837Z","location":"http://127.0.0.1:38319/scim/v2/Users/8d5aeabb-57d7-4486-bfb5-292e3b08487f"},"userName":"sp5mcwx2vv8sw-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38319/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"POST","bulkId":"fresh","location":"http://127.0.0.1:38319/scim/v2/Groups/41b8e64a-85c1-450c-ba75-79d202504f74","status":"201"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups/41b8e64a-85c1-450c-ba75-79d202504f74
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"41b8e64a-85c1-450c-ba75-79d202504f74","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.325Z","lastModified":"2026-12-20T06:34:40.325Z","location":"http://127.0.0.1:38319/scim/v2/Groups/41b8e64a-85c1-450c-ba75-79d202504f74"},"displayName":"sp5mcwxezo953-fresh"}'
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
    url: http://127.0.0.1:38319/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"POST","bulkId":"fresh","location":"http://127.0.0.1:38319/scim/v2/Users/5c556621-ad3c-4a72-a1fa-8470f8c3f3df","status":"201"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/5c556621-ad3c-4a72-a1fa-8470f8c3f3df
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5c556621-ad3c-4a72-a1fa-8470f8c3f3df","externalId":"sp5mcwxmvqb35-fresh-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.323Z","lastModified":"2026-12-20T06:34:40.323Z","location":"http://127.0.0.1:38319/scim/v2/Users/5c556621-ad3c-4a72-a1fa-8470f8c3f3df"},"userName":"sp5mcwxmvqb35-fresh@example.com","name":{"familyName":"Quill","givenName":"Fresh"},"displayName":"Fresh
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
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4a8db182-a47a-47d2-8755-84682984e125","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.352Z","lastModified":"2026-12-20T06:34:40.352Z","location":"http://127.0.0.1:38319/scim/v2/Groups/4a8db182-a47a-47d2-8755-84682984e125"},"displayName":"sp5mcwxb67gq9-target"}'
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
        {"method": "DELETE", "path": "/Groups/4a8db182-a47a-47d2-8755-84682984e125"}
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
    url: http://127.0.0.1:38319/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"DELETE","location":"http://127.0.0.1:38319/scim/v2/Groups/4a8db182-a47a-47d2-8755-84682984e125","status":"204"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups/4a8db182-a47a-47d2-8755-84682984e125
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      4a8db182-a47a-47d2-8755-84682984e125 not found"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a5e5b01b-7818-46bf-801b-4e8d529bce59","externalId":"sp5mcwxpacs8o-target-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.349Z","lastModified":"2026-12-20T06:34:40.349Z","location":"http://127.0.0.1:38319/scim/v2/Users/a5e5b01b-7818-46bf-801b-4e8d529bce59"},"userName":"sp5mcwxpacs8o-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"Target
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
        {"method": "DELETE", "path": "/Users/a5e5b01b-7818-46bf-801b-4e8d529bce59"}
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
    url: http://127.0.0.1:38319/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"DELETE","location":"http://127.0.0.1:38319/scim/v2/Users/a5e5b01b-7818-46bf-801b-4e8d529bce59","status":"204"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/a5e5b01b-7818-46bf-801b-4e8d529bce59
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      a5e5b01b-7818-46bf-801b-4e8d529bce59 not found"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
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
    url: http://127.0.0.1:38319/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"POST","bulkId":"ada","location":"http://127.0.0.1:38319/scim/v2/Users/db368cb4-164f-4761-9b27-1024736b3b2a","status":"201"},{"method":"POST","bulkId":"bad","status":"400","response":{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"Required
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
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxt1t9ea-ben%40example.com%22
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
    url: http://127.0.0.1:38319/scim/v2/Users/db368cb4-164f-4761-9b27-1024736b3b2a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"db368cb4-164f-4761-9b27-1024736b3b2a","externalId":"sp5mcwxt1t9ea-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.076Z","lastModified":"2026-12-20T06:34:39.076Z","location":"http://127.0.0.1:38319/scim/v2/Users/db368cb4-164f-4761-9b27-1024736b3b2a"},"userName":"sp5mcwxt1t9ea-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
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
    url: http://127.0.0.1:38319/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"POST","bulkId":"bad","status":"400","response":{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"Required
      attribute ''userName'' is missing"}},{"method":"POST","bulkId":"ada","location":"http://127.0.0.1:38319/scim/v2/Users/97a646d7-a0f5-4fae-a7a3-5e00b78b1305","status":"201"},{"method":"POST","bulkId":"worse","status":"400","response":{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"Required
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
    url: http://127.0.0.1:38319/scim/v2/Users/97a646d7-a0f5-4fae-a7a3-5e00b78b1305
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"97a646d7-a0f5-4fae-a7a3-5e00b78b1305","externalId":"sp5mcwxrlwko2-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.492Z","lastModified":"2026-12-20T06:34:39.492Z","location":"http://127.0.0.1:38319/scim/v2/Users/97a646d7-a0f5-4fae-a7a3-5e00b78b1305"},"userName":"sp5mcwxrlwko2-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxrlwko2-ben%40example.com%22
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"add512ab-360b-47a4-ab81-23a937b53dae","externalId":"sp5mcwx1oxpw8-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.838Z","lastModified":"2026-12-20T06:34:39.838Z","location":"http://127.0.0.1:38319/scim/v2/Users/add512ab-360b-47a4-ab81-23a937b53dae"},"userName":"sp5mcwx1oxpw8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
        {"method": "PATCH", "path": "/Users/add512ab-360b-47a4-ab81-23a937b53dae", "data": {"schemas": ["urn:ietf:params:scim:api:messages:2.0:PatchOp"],
         "Operations": [{"op": "replace", "path": "displayName", "value": "first sp5mcwx1oxpw8"}]}},
        {"method": "PATCH", "path": "/Users/add512ab-360b-47a4-ab81-23a937b53dae", "data": {"schemas": ["urn:ietf:params:scim:api:messages:2.0:PatchOp"],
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
    url: http://127.0.0.1:38319/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"PATCH","location":"http://127.0.0.1:38319/scim/v2/Users/add512ab-360b-47a4-ab81-23a937b53dae","status":"200"},{"method":"PATCH","location":"http://127.0.0.1:38319/scim/v2/Users/add512ab-360b-47a4-ab81-23a937b53dae","status":"200"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/add512ab-360b-47a4-ab81-23a937b53dae
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"add512ab-360b-47a4-ab81-23a937b53dae","externalId":"sp5mcwx1oxpw8-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.838Z","lastModified":"2026-12-20T06:34:39.955Z","location":"http://127.0.0.1:38319/scim/v2/Users/add512ab-360b-47a4-ab81-23a937b53dae"},"userName":"sp5mcwx1oxpw8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"second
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
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a99fa807-a6cc-4027-a232-f17b3c3e4a83","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.346Z","lastModified":"2026-12-20T06:34:40.346Z","location":"http://127.0.0.1:38319/scim/v2/Groups/a99fa807-a6cc-4027-a232-f17b3c3e4a83"},"displayName":"sp5mcwxlhzikt-before"}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups/a99fa807-a6cc-4027-a232-f17b3c3e4a83
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a99fa807-a6cc-4027-a232-f17b3c3e4a83","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.346Z","lastModified":"2026-12-20T06:34:40.346Z","location":"http://127.0.0.1:38319/scim/v2/Groups/a99fa807-a6cc-4027-a232-f17b3c3e4a83"},"displayName":"sp5mcwxlhzikt-before"}'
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
        {"method": "PATCH", "path": "/Groups/a99fa807-a6cc-4027-a232-f17b3c3e4a83", "data": {"schemas": ["urn:ietf:params:scim:api:messages:2.0:PatchOp"],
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
    url: http://127.0.0.1:38319/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"PATCH","location":"http://127.0.0.1:38319/scim/v2/Groups/a99fa807-a6cc-4027-a232-f17b3c3e4a83","status":"200"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups/a99fa807-a6cc-4027-a232-f17b3c3e4a83
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a99fa807-a6cc-4027-a232-f17b3c3e4a83","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.346Z","lastModified":"2026-12-20T06:34:40.419Z","location":"http://127.0.0.1:38319/scim/v2/Groups/a99fa807-a6cc-4027-a232-f17b3c3e4a83"},"displayName":"sp5mcwxlhzikt-after"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"974bbfd8-e69b-4664-aae7-5a3c88f34ecc","externalId":"sp5mcwx08rwav-target-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.337Z","lastModified":"2026-12-20T06:34:40.337Z","location":"http://127.0.0.1:38319/scim/v2/Users/974bbfd8-e69b-4664-aae7-5a3c88f34ecc"},"userName":"sp5mcwx08rwav-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"sp5mcwx08rwav-before","active":true,"emails":[{"value":"sp5mcwx08rwav-target@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/974bbfd8-e69b-4664-aae7-5a3c88f34ecc
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"974bbfd8-e69b-4664-aae7-5a3c88f34ecc","externalId":"sp5mcwx08rwav-target-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.337Z","lastModified":"2026-12-20T06:34:40.337Z","location":"http://127.0.0.1:38319/scim/v2/Users/974bbfd8-e69b-4664-aae7-5a3c88f34ecc"},"userName":"sp5mcwx08rwav-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"sp5mcwx08rwav-before","active":true,"emails":[{"value":"sp5mcwx08rwav-target@example.com","type":"work","primary":true}]}'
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
        {"method": "PATCH", "path": "/Users/974bbfd8-e69b-4664-aae7-5a3c88f34ecc", "data": {"schemas": ["urn:ietf:params:scim:api:messages:2.0:PatchOp"],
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
    url: http://127.0.0.1:38319/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"PATCH","location":"http://127.0.0.1:38319/scim/v2/Users/974bbfd8-e69b-4664-aae7-5a3c88f34ecc","status":"200"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/974bbfd8-e69b-4664-aae7-5a3c88f34ecc
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"974bbfd8-e69b-4664-aae7-5a3c88f34ecc","externalId":"sp5mcwx08rwav-target-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.337Z","lastModified":"2026-12-20T06:34:40.412Z","location":"http://127.0.0.1:38319/scim/v2/Users/974bbfd8-e69b-4664-aae7-5a3c88f34ecc"},"userName":"sp5mcwx08rwav-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"sp5mcwx08rwav-after","active":true,"emails":[{"value":"sp5mcwx08rwav-target@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"532d2bf6-50bd-47ea-bc3b-1ec0b696960c","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.834Z","lastModified":"2026-12-20T06:34:39.834Z","location":"http://127.0.0.1:38319/scim/v2/Groups/532d2bf6-50bd-47ea-bc3b-1ec0b696960c"},"displayName":"sp5mcwxyr6umv-before"}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups/532d2bf6-50bd-47ea-bc3b-1ec0b696960c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"532d2bf6-50bd-47ea-bc3b-1ec0b696960c","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.834Z","lastModified":"2026-12-20T06:34:39.834Z","location":"http://127.0.0.1:38319/scim/v2/Groups/532d2bf6-50bd-47ea-bc3b-1ec0b696960c"},"displayName":"sp5mcwxyr6umv-before"}'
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
        {"method": "PUT", "path": "/Groups/532d2bf6-50bd-47ea-bc3b-1ec0b696960c", "data": {"displayName":"sp5mcwxyr6umv-target","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}}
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
    url: http://127.0.0.1:38319/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"PUT","location":"http://127.0.0.1:38319/scim/v2/Groups/532d2bf6-50bd-47ea-bc3b-1ec0b696960c","status":"200"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups/532d2bf6-50bd-47ea-bc3b-1ec0b696960c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"532d2bf6-50bd-47ea-bc3b-1ec0b696960c","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.834Z","lastModified":"2026-12-20T06:34:39.917Z","location":"http://127.0.0.1:38319/scim/v2/Groups/532d2bf6-50bd-47ea-bc3b-1ec0b696960c"},"displayName":"sp5mcwxyr6umv-target"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5c20e1c7-9f09-400a-9502-1ce52421a00f","externalId":"sp5mcwx8lgedy-target-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.807Z","lastModified":"2026-12-20T06:34:39.807Z","location":"http://127.0.0.1:38319/scim/v2/Users/5c20e1c7-9f09-400a-9502-1ce52421a00f"},"userName":"sp5mcwx8lgedy-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"sp5mcwx8lgedy-before","active":true,"emails":[{"value":"sp5mcwx8lgedy-target@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/5c20e1c7-9f09-400a-9502-1ce52421a00f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5c20e1c7-9f09-400a-9502-1ce52421a00f","externalId":"sp5mcwx8lgedy-target-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.807Z","lastModified":"2026-12-20T06:34:39.807Z","location":"http://127.0.0.1:38319/scim/v2/Users/5c20e1c7-9f09-400a-9502-1ce52421a00f"},"userName":"sp5mcwx8lgedy-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"sp5mcwx8lgedy-before","active":true,"emails":[{"value":"sp5mcwx8lgedy-target@example.com","type":"work","primary":true}]}'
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
        {"method": "PUT", "path": "/Users/5c20e1c7-9f09-400a-9502-1ce52421a00f", "data": {"active":true,"displayName":"Target Quill sp5mcwx8lgedy","emails":[{"primary":true,"type":"work","value":"sp5mcwx8lgedy-target@example.com"}],"externalId":"sp5mcwx8lgedy-target-ext","name":{"familyName":"Quill","givenName":"Target"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8lgedy-target@example.com"}}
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
    url: http://127.0.0.1:38319/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"PUT","location":"http://127.0.0.1:38319/scim/v2/Users/5c20e1c7-9f09-400a-9502-1ce52421a00f","status":"200"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/5c20e1c7-9f09-400a-9502-1ce52421a00f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5c20e1c7-9f09-400a-9502-1ce52421a00f","externalId":"sp5mcwx8lgedy-target-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.807Z","lastModified":"2026-12-20T06:34:39.879Z","location":"http://127.0.0.1:38319/scim/v2/Users/5c20e1c7-9f09-400a-9502-1ce52421a00f"},"userName":"sp5mcwx8lgedy-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"Target
      Quill sp5mcwx8lgedy","active":true,"emails":[{"value":"sp5mcwx8lgedy-target@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s

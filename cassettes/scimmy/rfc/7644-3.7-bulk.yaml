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
    url: http://127.0.0.1:38545/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"POST","bulkId":"ada","location":"http://127.0.0.1:38545/scim/v2/Users/662a6301-fdf2-4d43-ad64-582ff8180d49","status":"201"},{"method":"POST","bulkId":"bad","status":"400","response":{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"Required
      attribute ''userName'' is missing"}},{"method":"POST","bulkId":"ben","location":"http://127.0.0.1:38545/scim/v2/Users/14d6231b-e347-43d1-b976-0c7574e3f46c","status":"201"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users/662a6301-fdf2-4d43-ad64-582ff8180d49
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"662a6301-fdf2-4d43-ad64-582ff8180d49","externalId":"sp5mcwx2vv8sw-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:52.501Z","lastModified":"2026-12-24T19:52:52.501Z","location":"http://127.0.0.1:38545/scim/v2/Users/662a6301-fdf2-4d43-ad64-582ff8180d49"},"userName":"sp5mcwx2vv8sw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/14d6231b-e347-43d1-b976-0c7574e3f46c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"14d6231b-e347-43d1-b976-0c7574e3f46c","externalId":"sp5mcwx2vv8sw-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:52.502Z","lastModified":"2026-12-24T19:52:52.502Z","location":"http://127.0.0.1:38545/scim/v2/Users/14d6231b-e347-43d1-b976-0c7574e3f46c"},"userName":"sp5mcwx2vv8sw-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38545/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"POST","bulkId":"fresh","location":"http://127.0.0.1:38545/scim/v2/Groups/4cdd824f-c59c-4ec1-bd6b-d0c6d3de66cf","status":"201"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/4cdd824f-c59c-4ec1-bd6b-d0c6d3de66cf
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4cdd824f-c59c-4ec1-bd6b-d0c6d3de66cf","meta":{"resourceType":"Group","created":"2026-12-24T19:52:54.509Z","lastModified":"2026-12-24T19:52:54.509Z","location":"http://127.0.0.1:38545/scim/v2/Groups/4cdd824f-c59c-4ec1-bd6b-d0c6d3de66cf"},"displayName":"sp5mcwxezo953-fresh"}'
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
    url: http://127.0.0.1:38545/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"POST","bulkId":"fresh","location":"http://127.0.0.1:38545/scim/v2/Users/eba938e3-59f6-4552-853d-796667aa9c79","status":"201"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users/eba938e3-59f6-4552-853d-796667aa9c79
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"eba938e3-59f6-4552-853d-796667aa9c79","externalId":"sp5mcwxmvqb35-fresh-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:54.460Z","lastModified":"2026-12-24T19:52:54.460Z","location":"http://127.0.0.1:38545/scim/v2/Users/eba938e3-59f6-4552-853d-796667aa9c79"},"userName":"sp5mcwxmvqb35-fresh@example.com","name":{"familyName":"Quill","givenName":"Fresh"},"displayName":"Fresh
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"7c89b76d-d47d-40a5-b5fc-0162c41d5208","meta":{"resourceType":"Group","created":"2026-12-24T19:52:36.852Z","lastModified":"2026-12-24T19:52:36.852Z","location":"http://127.0.0.1:38545/scim/v2/Groups/7c89b76d-d47d-40a5-b5fc-0162c41d5208"},"displayName":"sp5mcwxb67gq9-target"}'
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
        {"method": "DELETE", "path": "/Groups/7c89b76d-d47d-40a5-b5fc-0162c41d5208"}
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
    url: http://127.0.0.1:38545/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"DELETE","location":"http://127.0.0.1:38545/scim/v2/Groups/7c89b76d-d47d-40a5-b5fc-0162c41d5208","status":"204"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/7c89b76d-d47d-40a5-b5fc-0162c41d5208
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      7c89b76d-d47d-40a5-b5fc-0162c41d5208 not found"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4aed5016-1cbf-4ff4-b0e2-03a18bbf74b1","externalId":"sp5mcwxpacs8o-target-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:36.816Z","lastModified":"2026-12-24T19:52:36.816Z","location":"http://127.0.0.1:38545/scim/v2/Users/4aed5016-1cbf-4ff4-b0e2-03a18bbf74b1"},"userName":"sp5mcwxpacs8o-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"Target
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
        {"method": "DELETE", "path": "/Users/4aed5016-1cbf-4ff4-b0e2-03a18bbf74b1"}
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
    url: http://127.0.0.1:38545/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"DELETE","location":"http://127.0.0.1:38545/scim/v2/Users/4aed5016-1cbf-4ff4-b0e2-03a18bbf74b1","status":"204"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users/4aed5016-1cbf-4ff4-b0e2-03a18bbf74b1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      4aed5016-1cbf-4ff4-b0e2-03a18bbf74b1 not found"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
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
    url: http://127.0.0.1:38545/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"POST","bulkId":"ada","location":"http://127.0.0.1:38545/scim/v2/Users/ce158746-3380-4583-8869-4d58c2401413","status":"201"},{"method":"POST","bulkId":"bad","status":"400","response":{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"Required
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxt1t9ea-ben%40example.com%22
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
    url: http://127.0.0.1:38545/scim/v2/Users/ce158746-3380-4583-8869-4d58c2401413
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ce158746-3380-4583-8869-4d58c2401413","externalId":"sp5mcwxt1t9ea-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.691Z","lastModified":"2026-12-24T19:52:50.691Z","location":"http://127.0.0.1:38545/scim/v2/Users/ce158746-3380-4583-8869-4d58c2401413"},"userName":"sp5mcwxt1t9ea-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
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
    url: http://127.0.0.1:38545/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"POST","bulkId":"bad","status":"400","response":{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"Required
      attribute ''userName'' is missing"}},{"method":"POST","bulkId":"ada","location":"http://127.0.0.1:38545/scim/v2/Users/d571198f-d203-459c-831e-ba14aaccdbc2","status":"201"},{"method":"POST","bulkId":"worse","status":"400","response":{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"Required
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxrlwko2-ben%40example.com%22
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
    url: http://127.0.0.1:38545/scim/v2/Users/d571198f-d203-459c-831e-ba14aaccdbc2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d571198f-d203-459c-831e-ba14aaccdbc2","externalId":"sp5mcwxrlwko2-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:51.233Z","lastModified":"2026-12-24T19:52:51.233Z","location":"http://127.0.0.1:38545/scim/v2/Users/d571198f-d203-459c-831e-ba14aaccdbc2"},"userName":"sp5mcwxrlwko2-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b4c83b75-78f3-4f16-bf6a-7d7b8a545804","externalId":"sp5mcwx1oxpw8-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:52.551Z","lastModified":"2026-12-24T19:52:52.551Z","location":"http://127.0.0.1:38545/scim/v2/Users/b4c83b75-78f3-4f16-bf6a-7d7b8a545804"},"userName":"sp5mcwx1oxpw8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
        {"method": "PATCH", "path": "/Users/b4c83b75-78f3-4f16-bf6a-7d7b8a545804", "data": {"schemas": ["urn:ietf:params:scim:api:messages:2.0:PatchOp"],
         "Operations": [{"op": "replace", "path": "displayName", "value": "first sp5mcwx1oxpw8"}]}},
        {"method": "PATCH", "path": "/Users/b4c83b75-78f3-4f16-bf6a-7d7b8a545804", "data": {"schemas": ["urn:ietf:params:scim:api:messages:2.0:PatchOp"],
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
    url: http://127.0.0.1:38545/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"PATCH","location":"http://127.0.0.1:38545/scim/v2/Users/b4c83b75-78f3-4f16-bf6a-7d7b8a545804","status":"200"},{"method":"PATCH","location":"http://127.0.0.1:38545/scim/v2/Users/b4c83b75-78f3-4f16-bf6a-7d7b8a545804","status":"200"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users/b4c83b75-78f3-4f16-bf6a-7d7b8a545804
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b4c83b75-78f3-4f16-bf6a-7d7b8a545804","externalId":"sp5mcwx1oxpw8-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:52.551Z","lastModified":"2026-12-24T19:52:52.569Z","location":"http://127.0.0.1:38545/scim/v2/Users/b4c83b75-78f3-4f16-bf6a-7d7b8a545804"},"userName":"sp5mcwx1oxpw8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"second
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"40213a80-87b8-416a-b695-1904e90ab5f0","meta":{"resourceType":"Group","created":"2026-12-24T19:52:52.461Z","lastModified":"2026-12-24T19:52:52.461Z","location":"http://127.0.0.1:38545/scim/v2/Groups/40213a80-87b8-416a-b695-1904e90ab5f0"},"displayName":"sp5mcwxlhzikt-target"}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/40213a80-87b8-416a-b695-1904e90ab5f0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"40213a80-87b8-416a-b695-1904e90ab5f0","meta":{"resourceType":"Group","created":"2026-12-24T19:52:52.461Z","lastModified":"2026-12-24T19:52:52.461Z","location":"http://127.0.0.1:38545/scim/v2/Groups/40213a80-87b8-416a-b695-1904e90ab5f0"},"displayName":"sp5mcwxlhzikt-target"}'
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
        {"method": "PATCH", "path": "/Groups/40213a80-87b8-416a-b695-1904e90ab5f0", "data": {"schemas": ["urn:ietf:params:scim:api:messages:2.0:PatchOp"],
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
    url: http://127.0.0.1:38545/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"PATCH","location":"http://127.0.0.1:38545/scim/v2/Groups/40213a80-87b8-416a-b695-1904e90ab5f0","status":"200"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/40213a80-87b8-416a-b695-1904e90ab5f0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"40213a80-87b8-416a-b695-1904e90ab5f0","meta":{"resourceType":"Group","created":"2026-12-24T19:52:52.461Z","lastModified":"2026-12-24T19:52:52.473Z","location":"http://127.0.0.1:38545/scim/v2/Groups/40213a80-87b8-416a-b695-1904e90ab5f0"},"displayName":"sp5mcwxlhzikt-after"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"209b1584-c9fc-4767-b7a8-3c385e402e9e","externalId":"sp5mcwx08rwav-target-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:52.389Z","lastModified":"2026-12-24T19:52:52.389Z","location":"http://127.0.0.1:38545/scim/v2/Users/209b1584-c9fc-4767-b7a8-3c385e402e9e"},"userName":"sp5mcwx08rwav-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"Target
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
    url: http://127.0.0.1:38545/scim/v2/Users/209b1584-c9fc-4767-b7a8-3c385e402e9e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"209b1584-c9fc-4767-b7a8-3c385e402e9e","externalId":"sp5mcwx08rwav-target-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:52.389Z","lastModified":"2026-12-24T19:52:52.389Z","location":"http://127.0.0.1:38545/scim/v2/Users/209b1584-c9fc-4767-b7a8-3c385e402e9e"},"userName":"sp5mcwx08rwav-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"Target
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
        {"method": "PATCH", "path": "/Users/209b1584-c9fc-4767-b7a8-3c385e402e9e", "data": {"schemas": ["urn:ietf:params:scim:api:messages:2.0:PatchOp"],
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
    url: http://127.0.0.1:38545/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"PATCH","location":"http://127.0.0.1:38545/scim/v2/Users/209b1584-c9fc-4767-b7a8-3c385e402e9e","status":"200"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users/209b1584-c9fc-4767-b7a8-3c385e402e9e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"209b1584-c9fc-4767-b7a8-3c385e402e9e","externalId":"sp5mcwx08rwav-target-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:52.389Z","lastModified":"2026-12-24T19:52:52.425Z","location":"http://127.0.0.1:38545/scim/v2/Users/209b1584-c9fc-4767-b7a8-3c385e402e9e"},"userName":"sp5mcwx08rwav-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"sp5mcwx08rwav-after","active":true,"emails":[{"value":"sp5mcwx08rwav-target.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"460041d5-82b3-4895-a5f1-90bf622eea52","meta":{"resourceType":"Group","created":"2026-12-24T19:52:51.203Z","lastModified":"2026-12-24T19:52:51.203Z","location":"http://127.0.0.1:38545/scim/v2/Groups/460041d5-82b3-4895-a5f1-90bf622eea52"},"displayName":"sp5mcwxyr6umv-target"}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/460041d5-82b3-4895-a5f1-90bf622eea52
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"460041d5-82b3-4895-a5f1-90bf622eea52","meta":{"resourceType":"Group","created":"2026-12-24T19:52:51.203Z","lastModified":"2026-12-24T19:52:51.203Z","location":"http://127.0.0.1:38545/scim/v2/Groups/460041d5-82b3-4895-a5f1-90bf622eea52"},"displayName":"sp5mcwxyr6umv-target"}'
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
        {"method": "PUT", "path": "/Groups/460041d5-82b3-4895-a5f1-90bf622eea52", "data": {"displayName":"sp5mcwxyr6umv-after","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}}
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
    url: http://127.0.0.1:38545/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"PUT","location":"http://127.0.0.1:38545/scim/v2/Groups/460041d5-82b3-4895-a5f1-90bf622eea52","status":"200"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/460041d5-82b3-4895-a5f1-90bf622eea52
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"460041d5-82b3-4895-a5f1-90bf622eea52","meta":{"resourceType":"Group","created":"2026-12-24T19:52:51.203Z","lastModified":"2026-12-24T19:52:51.216Z","location":"http://127.0.0.1:38545/scim/v2/Groups/460041d5-82b3-4895-a5f1-90bf622eea52"},"displayName":"sp5mcwxyr6umv-after"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"51be3cbf-58eb-4d2d-a214-db3428c5d802","externalId":"sp5mcwx8lgedy-target-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:51.176Z","lastModified":"2026-12-24T19:52:51.176Z","location":"http://127.0.0.1:38545/scim/v2/Users/51be3cbf-58eb-4d2d-a214-db3428c5d802"},"userName":"sp5mcwx8lgedy-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"Target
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
    url: http://127.0.0.1:38545/scim/v2/Users/51be3cbf-58eb-4d2d-a214-db3428c5d802
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"51be3cbf-58eb-4d2d-a214-db3428c5d802","externalId":"sp5mcwx8lgedy-target-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:51.176Z","lastModified":"2026-12-24T19:52:51.176Z","location":"http://127.0.0.1:38545/scim/v2/Users/51be3cbf-58eb-4d2d-a214-db3428c5d802"},"userName":"sp5mcwx8lgedy-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"Target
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
        {"method": "PUT", "path": "/Users/51be3cbf-58eb-4d2d-a214-db3428c5d802", "data": {"active":true,"displayName":"sp5mcwx8lgedy-after","emails":[{"primary":true,"type":"work","value":"sp5mcwx8lgedy-target.mail@example.com"}],"externalId":"sp5mcwx8lgedy-target-ext","name":{"familyName":"Quill","givenName":"Target"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8lgedy-target@example.com"}}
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
    url: http://127.0.0.1:38545/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"PUT","location":"http://127.0.0.1:38545/scim/v2/Users/51be3cbf-58eb-4d2d-a214-db3428c5d802","status":"200"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users/51be3cbf-58eb-4d2d-a214-db3428c5d802
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"51be3cbf-58eb-4d2d-a214-db3428c5d802","externalId":"sp5mcwx8lgedy-target-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:51.176Z","lastModified":"2026-12-24T19:52:51.183Z","location":"http://127.0.0.1:38545/scim/v2/Users/51be3cbf-58eb-4d2d-a214-db3428c5d802"},"userName":"sp5mcwx8lgedy-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"sp5mcwx8lgedy-after","active":true,"emails":[{"value":"sp5mcwx8lgedy-target.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s

---
version: 1
interactions:
- request:
    body: |-
      {"schemas": ["urn:ietf:params:scim:api:messages:2.0:BulkRequest"], "Operations": [
        {"method": "POST", "path": "/Groups", "bulkId": "red", "data": {"displayName":"sp5mcwxp7uxvu-red","members":[{"type":"Group","value":"bulkId:blue"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}},
        {"method": "POST", "path": "/Groups", "bulkId": "blue", "data": {"displayName":"sp5mcwxp7uxvu-blue","members":[{"type":"Group","value":"bulkId:red"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}}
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
      - rfc.bulk.circular-references
    url: http://127.0.0.1:37625/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"POST","bulkId":"red","location":"http://127.0.0.1:37625/scim/v2/Groups/67663652-83a3-48b0-8b7c-fb089a3ab0dc","status":"201"},{"method":"POST","bulkId":"blue","location":"http://127.0.0.1:37625/scim/v2/Groups/2fb3b052-88cd-4731-a9e9-722d7fb25a37","status":"201"}]}'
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
      - rfc.bulk.circular-references
    url: http://127.0.0.1:37625/scim/v2/Groups/67663652-83a3-48b0-8b7c-fb089a3ab0dc
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"67663652-83a3-48b0-8b7c-fb089a3ab0dc","meta":{"resourceType":"Group","created":"2026-12-24T20:43:36.121Z","lastModified":"2026-12-24T20:43:36.121Z","location":"http://127.0.0.1:37625/scim/v2/Groups/67663652-83a3-48b0-8b7c-fb089a3ab0dc"},"displayName":"sp5mcwxp7uxvu-red","members":[{"value":"2fb3b052-88cd-4731-a9e9-722d7fb25a37","type":"Group"}]}'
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
      - rfc.bulk.circular-references
    url: http://127.0.0.1:37625/scim/v2/Groups/2fb3b052-88cd-4731-a9e9-722d7fb25a37
    method: GET
  response:
    body: '{"displayName":"sp5mcwxp7uxvu-blue","id":"2fb3b052-88cd-4731-a9e9-722d7fb25a37","members":[{"type":"Group","value":"anon885ae0670f53"}],"meta":{"created":"2026-12-24T20:43:36.120Z","lastModified":"2026-12-24T20:43:36.120Z","location":"http://127.0.0.1:37625/scim/v2/Groups/2fb3b052-88cd-4731-a9e9-722d7fb25a37","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
        {"method": "POST", "path": "/Groups", "bulkId": "ops", "data": {"displayName":"sp5mcwxp7pmeo-ops","members":[{"type":"User","value":"bulkId:ada"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}},
        {"method": "POST", "path": "/Users", "bulkId": "ada", "data": {"active":true,"displayName":"Ada Quill sp5mcwxp7pmeo","emails":[{"primary":true,"type":"work","value":"sp5mcwxp7pmeo-ada.mail@example.com"}],"externalId":"sp5mcwxp7pmeo-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxp7pmeo-ada@example.com"}}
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
      - rfc.bulk.forward-reference
    url: http://127.0.0.1:37625/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"POST","bulkId":"ops","location":"http://127.0.0.1:37625/scim/v2/Groups/68925060-a5fc-4639-8372-301c75fe6b66","status":"201"},{"method":"POST","bulkId":"ada","location":"http://127.0.0.1:37625/scim/v2/Users/e71cc1e8-3fe9-47a3-a030-be04bce73368","status":"201"}]}'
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
      - rfc.bulk.forward-reference
    url: http://127.0.0.1:37625/scim/v2/Groups/68925060-a5fc-4639-8372-301c75fe6b66
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"68925060-a5fc-4639-8372-301c75fe6b66","meta":{"resourceType":"Group","created":"2026-12-24T20:43:35.833Z","lastModified":"2026-12-24T20:43:35.833Z","location":"http://127.0.0.1:37625/scim/v2/Groups/68925060-a5fc-4639-8372-301c75fe6b66"},"displayName":"sp5mcwxp7pmeo-ops","members":[{"value":"e71cc1e8-3fe9-47a3-a030-be04bce73368","type":"User"}]}'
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
      - rfc.bulk.forward-reference
    url: http://127.0.0.1:37625/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxp7pmeo-ops%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"284ea905-6833-4289-aa4d-533472209d25","meta":{"resourceType":"Group","created":"2026-12-24T20:43:35.831Z","lastModified":"2026-12-24T20:43:35.831Z","location":"http://127.0.0.1:37625/scim/v2/Groups/284ea905-6833-4289-aa4d-533472209d25"},"displayName":"sp5mcwxp7pmeo-ops"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"68925060-a5fc-4639-8372-301c75fe6b66","meta":{"resourceType":"Group","created":"2026-12-24T20:43:35.833Z","lastModified":"2026-12-24T20:43:35.833Z","location":"http://127.0.0.1:37625/scim/v2/Groups/68925060-a5fc-4639-8372-301c75fe6b66"},"displayName":"sp5mcwxp7pmeo-ops","members":[{"value":"e71cc1e8-3fe9-47a3-a030-be04bce73368","type":"User"}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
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
        {"method": "POST", "path": "/Users", "bulkId": "ada", "data": {"active":true,"displayName":"Ada Quill sp5mcwxrny2k6","emails":[{"primary":true,"type":"work","value":"sp5mcwxrny2k6-ada.mail@example.com"}],"externalId":"sp5mcwxrny2k6-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrny2k6-ada@example.com"}},
        {"method": "POST", "path": "/Groups", "bulkId": "ops", "data": {"displayName":"sp5mcwxrny2k6-ops","members":[{"type":"User","value":"bulkId:ada"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}}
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
      - rfc.bulk.reference
    url: http://127.0.0.1:37625/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"POST","bulkId":"ada","location":"http://127.0.0.1:37625/scim/v2/Users/cccdc7b6-5259-4827-8a77-10b742c150ca","status":"201"},{"method":"POST","bulkId":"ops","location":"http://127.0.0.1:37625/scim/v2/Groups/d429d242-5e4a-4d3e-a1f0-623a052cc61f","status":"201"}]}'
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
      - rfc.bulk.reference
    url: http://127.0.0.1:37625/scim/v2/Groups/d429d242-5e4a-4d3e-a1f0-623a052cc61f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d429d242-5e4a-4d3e-a1f0-623a052cc61f","meta":{"resourceType":"Group","created":"2026-12-24T20:43:37.102Z","lastModified":"2026-12-24T20:43:37.102Z","location":"http://127.0.0.1:37625/scim/v2/Groups/d429d242-5e4a-4d3e-a1f0-623a052cc61f"},"displayName":"sp5mcwxrny2k6-ops","members":[{"value":"cccdc7b6-5259-4827-8a77-10b742c150ca","type":"User"}]}'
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
        {"method": "POST", "path": "/Users", "bulkId": "ada", "data": {"active":true,"displayName":"Ada Quill sp5mcwx6guh5e","emails":[{"primary":true,"type":"work","value":"sp5mcwx6guh5e-ada.mail@example.com"}],"externalId":"sp5mcwx6guh5e-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6guh5e-ada@example.com"}},
        {"method": "POST", "path": "/Users", "bulkId": "ben", "data": {"active":true,"displayName":"Ben Quill sp5mcwx6guh5e","emails":[{"primary":true,"type":"work","value":"sp5mcwx6guh5e-ben.mail@example.com"}],"externalId":"sp5mcwx6guh5e-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"bulkId:ada"}},"userName":"sp5mcwx6guh5e-ben@example.com"}}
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
      - rfc.bulk.reference-in-extension
    url: http://127.0.0.1:37625/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"POST","bulkId":"ada","location":"http://127.0.0.1:37625/scim/v2/Users/e8d4b507-204a-49f9-809c-830ba72a7fc5","status":"201"},{"method":"POST","bulkId":"ben","location":"http://127.0.0.1:37625/scim/v2/Users/8afa1d39-78ef-4937-868d-05cd0522eaca","status":"201"}]}'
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
      - rfc.bulk.reference-in-extension
    url: http://127.0.0.1:37625/scim/v2/Users/8afa1d39-78ef-4937-868d-05cd0522eaca
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"8afa1d39-78ef-4937-868d-05cd0522eaca","externalId":"sp5mcwx6guh5e-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.164Z","lastModified":"2026-12-24T20:43:37.164Z","location":"http://127.0.0.1:37625/scim/v2/Users/8afa1d39-78ef-4937-868d-05cd0522eaca"},"userName":"sp5mcwx6guh5e-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx6guh5e","active":true,"emails":[{"value":"sp5mcwx6guh5e-ben.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"e8d4b507-204a-49f9-809c-830ba72a7fc5"}}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxqkhzrx-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.bulk.reference-in-patch
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"81899552-20fe-4091-9a0e-a7611f943d38","meta":{"resourceType":"Group","created":"2026-12-24T20:43:37.138Z","lastModified":"2026-12-24T20:43:37.138Z","location":"http://127.0.0.1:37625/scim/v2/Groups/81899552-20fe-4091-9a0e-a7611f943d38"},"displayName":"sp5mcwxqkhzrx-ops"}'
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
        {"method": "POST", "path": "/Users", "bulkId": "ada", "data": {"active":true,"displayName":"Ada Quill sp5mcwxqkhzrx","emails":[{"primary":true,"type":"work","value":"sp5mcwxqkhzrx-ada.mail@example.com"}],"externalId":"sp5mcwxqkhzrx-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqkhzrx-ada@example.com"}},
        {"method": "PATCH", "path": "/Groups/81899552-20fe-4091-9a0e-a7611f943d38", "data": {"schemas": ["urn:ietf:params:scim:api:messages:2.0:PatchOp"],
         "Operations": [{"op": "add", "path": "members", "value": [{"value": "bulkId:ada"}]}]}}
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
      - rfc.bulk.reference-in-patch
    url: http://127.0.0.1:37625/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"POST","bulkId":"ada","location":"http://127.0.0.1:37625/scim/v2/Users/5b8d9a2a-2660-4cc9-8a40-870adcd30b7c","status":"201"},{"method":"PATCH","location":"http://127.0.0.1:37625/scim/v2/Groups/81899552-20fe-4091-9a0e-a7611f943d38","status":"200"}]}'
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
      - rfc.bulk.reference-in-patch
    url: http://127.0.0.1:37625/scim/v2/Groups/81899552-20fe-4091-9a0e-a7611f943d38
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"81899552-20fe-4091-9a0e-a7611f943d38","meta":{"resourceType":"Group","created":"2026-12-24T20:43:37.138Z","lastModified":"2026-12-24T20:43:37.147Z","location":"http://127.0.0.1:37625/scim/v2/Groups/81899552-20fe-4091-9a0e-a7611f943d38"},"displayName":"sp5mcwxqkhzrx-ops","members":[{"value":"5b8d9a2a-2660-4cc9-8a40-870adcd30b7c"}]}'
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
        {"method": "POST", "path": "/Users", "bulkId": "ada", "data": {"active":true,"displayName":"Ada Quill sp5mcwxl7cfbu","emails":[{"primary":true,"type":"work","value":"sp5mcwxl7cfbu-ada.mail@example.com"}],"externalId":"sp5mcwxl7cfbu-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxl7cfbu-ada@example.com"}},
        {"method": "PATCH", "path": "/Users/bulkId:ada", "data": {"schemas": ["urn:ietf:params:scim:api:messages:2.0:PatchOp"],
         "Operations": [{"op": "replace", "path": "displayName", "value": "ada lovelace sp5mcwxl7cfbu"}]}}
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
      - rfc.bulk.reference-in-path
    url: http://127.0.0.1:37625/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"POST","bulkId":"ada","location":"http://127.0.0.1:37625/scim/v2/Users/9bb9df5e-85a7-4936-b740-d060dace6909","status":"201"},{"method":"PATCH","location":"http://127.0.0.1:37625/scim/v2/Users/bulkId:ada","status":"404","response":{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      bulkId:ada not found"}}]}'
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
        {"method": "POST", "path": "/Users", "bulkId": "ada", "data": {"active":true,"displayName":"Ada Quill sp5mcwxn92fc7","emails":[{"primary":true,"type":"work","value":"sp5mcwxn92fc7-ada.mail@example.com"}],"externalId":"sp5mcwxn92fc7-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxn92fc7-ada@example.com"}},
        {"method": "POST", "path": "/Users", "bulkId": "adam", "data": {"active":true,"displayName":"Adam Quill sp5mcwxn92fc7","emails":[{"primary":true,"type":"work","value":"sp5mcwxn92fc7-adam.mail@example.com"}],"externalId":"sp5mcwxn92fc7-adam-ext","name":{"familyName":"Quill","givenName":"Adam"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxn92fc7-adam@example.com"}},
        {"method": "POST", "path": "/Groups", "bulkId": "ops", "data": {"displayName":"sp5mcwxn92fc7-ops","members":[{"type":"User","value":"bulkId:adam"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}}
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
      - rfc.bulk.similar-references
    url: http://127.0.0.1:37625/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"POST","bulkId":"ada","location":"http://127.0.0.1:37625/scim/v2/Users/38ccad5b-5ed3-43d0-8099-0c0bdc2ba263","status":"201"},{"method":"POST","bulkId":"adam","location":"http://127.0.0.1:37625/scim/v2/Users/db54ee75-9fad-4c81-8fee-061d160aebcd","status":"201"},{"method":"POST","bulkId":"ops","location":"http://127.0.0.1:37625/scim/v2/Groups/8202a313-24d0-4af8-9745-a66201dd980e","status":"201"}]}'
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
      - rfc.bulk.similar-references
    url: http://127.0.0.1:37625/scim/v2/Groups/8202a313-24d0-4af8-9745-a66201dd980e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"8202a313-24d0-4af8-9745-a66201dd980e","meta":{"resourceType":"Group","created":"2026-12-24T20:43:37.123Z","lastModified":"2026-12-24T20:43:37.123Z","location":"http://127.0.0.1:37625/scim/v2/Groups/8202a313-24d0-4af8-9745-a66201dd980e"},"displayName":"sp5mcwxn92fc7-ops","members":[{"value":"db54ee75-9fad-4c81-8fee-061d160aebcd","type":"User"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s

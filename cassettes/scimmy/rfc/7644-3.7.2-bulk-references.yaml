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
    url: http://127.0.0.1:43367/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"POST","bulkId":"red","location":"http://127.0.0.1:43367/scim/v2/Groups/f666e2e8-5d83-48e4-b995-986360b67409","status":"201"},{"method":"POST","bulkId":"blue","location":"http://127.0.0.1:43367/scim/v2/Groups/02051548-7c89-4220-bde7-3523edbe3174","status":"201"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/f666e2e8-5d83-48e4-b995-986360b67409
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f666e2e8-5d83-48e4-b995-986360b67409","meta":{"resourceType":"Group","created":"2026-12-24T22:35:01.017Z","lastModified":"2026-12-24T22:35:01.017Z","location":"http://127.0.0.1:43367/scim/v2/Groups/f666e2e8-5d83-48e4-b995-986360b67409"},"displayName":"sp5mcwxp7uxvu-red","members":[{"value":"02051548-7c89-4220-bde7-3523edbe3174","type":"Group"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/02051548-7c89-4220-bde7-3523edbe3174
    method: GET
  response:
    body: '{"displayName":"sp5mcwxp7uxvu-blue","id":"02051548-7c89-4220-bde7-3523edbe3174","members":[{"type":"Group","value":"anond4b06477e981"}],"meta":{"created":"2026-12-24T22:35:01.017Z","lastModified":"2026-12-24T22:35:01.017Z","location":"http://127.0.0.1:43367/scim/v2/Groups/02051548-7c89-4220-bde7-3523edbe3174","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:43367/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"POST","bulkId":"ops","location":"http://127.0.0.1:43367/scim/v2/Groups/65fb65fe-8ddd-4f9c-8675-31a30eaaadf8","status":"201"},{"method":"POST","bulkId":"ada","location":"http://127.0.0.1:43367/scim/v2/Users/ae2a833a-92c7-4224-8630-70a852f18acf","status":"201"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/65fb65fe-8ddd-4f9c-8675-31a30eaaadf8
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"65fb65fe-8ddd-4f9c-8675-31a30eaaadf8","meta":{"resourceType":"Group","created":"2026-12-24T22:34:59.398Z","lastModified":"2026-12-24T22:34:59.398Z","location":"http://127.0.0.1:43367/scim/v2/Groups/65fb65fe-8ddd-4f9c-8675-31a30eaaadf8"},"displayName":"sp5mcwxp7pmeo-ops","members":[{"value":"ae2a833a-92c7-4224-8630-70a852f18acf","type":"User"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxp7pmeo-ops%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2c8d937d-c046-43ab-9f9f-b849aa5ec4f4","meta":{"resourceType":"Group","created":"2026-12-24T22:34:59.364Z","lastModified":"2026-12-24T22:34:59.364Z","location":"http://127.0.0.1:43367/scim/v2/Groups/2c8d937d-c046-43ab-9f9f-b849aa5ec4f4"},"displayName":"sp5mcwxp7pmeo-ops"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"65fb65fe-8ddd-4f9c-8675-31a30eaaadf8","meta":{"resourceType":"Group","created":"2026-12-24T22:34:59.398Z","lastModified":"2026-12-24T22:34:59.398Z","location":"http://127.0.0.1:43367/scim/v2/Groups/65fb65fe-8ddd-4f9c-8675-31a30eaaadf8"},"displayName":"sp5mcwxp7pmeo-ops","members":[{"value":"ae2a833a-92c7-4224-8630-70a852f18acf","type":"User"}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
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
    url: http://127.0.0.1:43367/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"POST","bulkId":"ada","location":"http://127.0.0.1:43367/scim/v2/Users/27f6123f-29c8-42eb-8099-3e28a6c6d59a","status":"201"},{"method":"POST","bulkId":"ops","location":"http://127.0.0.1:43367/scim/v2/Groups/62729094-76c6-4127-b2fc-1c7229841d4d","status":"201"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/62729094-76c6-4127-b2fc-1c7229841d4d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"62729094-76c6-4127-b2fc-1c7229841d4d","meta":{"resourceType":"Group","created":"2026-12-24T22:35:05.364Z","lastModified":"2026-12-24T22:35:05.364Z","location":"http://127.0.0.1:43367/scim/v2/Groups/62729094-76c6-4127-b2fc-1c7229841d4d"},"displayName":"sp5mcwxrny2k6-ops","members":[{"value":"27f6123f-29c8-42eb-8099-3e28a6c6d59a","type":"User"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"POST","bulkId":"ada","location":"http://127.0.0.1:43367/scim/v2/Users/f7d5484d-51d5-429c-a465-6b9be9a26bcb","status":"201"},{"method":"POST","bulkId":"ben","location":"http://127.0.0.1:43367/scim/v2/Users/ecd9526d-d814-4fc4-8f74-f64370756f73","status":"201"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/ecd9526d-d814-4fc4-8f74-f64370756f73
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"ecd9526d-d814-4fc4-8f74-f64370756f73","externalId":"sp5mcwx6guh5e-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:05.712Z","lastModified":"2026-12-24T22:35:05.712Z","location":"http://127.0.0.1:43367/scim/v2/Users/ecd9526d-d814-4fc4-8f74-f64370756f73"},"userName":"sp5mcwx6guh5e-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx6guh5e","active":true,"emails":[{"value":"sp5mcwx6guh5e-ben.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"f7d5484d-51d5-429c-a465-6b9be9a26bcb"}}}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"3c26fdd1-7668-42d7-82b5-297bbfb36a2e","meta":{"resourceType":"Group","created":"2026-12-24T22:35:05.537Z","lastModified":"2026-12-24T22:35:05.537Z","location":"http://127.0.0.1:43367/scim/v2/Groups/3c26fdd1-7668-42d7-82b5-297bbfb36a2e"},"displayName":"sp5mcwxqkhzrx-ops"}'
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
        {"method": "PATCH", "path": "/Groups/3c26fdd1-7668-42d7-82b5-297bbfb36a2e", "data": {"schemas": ["urn:ietf:params:scim:api:messages:2.0:PatchOp"],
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
    url: http://127.0.0.1:43367/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"POST","bulkId":"ada","location":"http://127.0.0.1:43367/scim/v2/Users/b0d0792c-a2c7-4335-b0e0-0a484239ca92","status":"201"},{"method":"PATCH","location":"http://127.0.0.1:43367/scim/v2/Groups/3c26fdd1-7668-42d7-82b5-297bbfb36a2e","status":"200"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/3c26fdd1-7668-42d7-82b5-297bbfb36a2e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"3c26fdd1-7668-42d7-82b5-297bbfb36a2e","meta":{"resourceType":"Group","created":"2026-12-24T22:35:05.537Z","lastModified":"2026-12-24T22:35:05.590Z","location":"http://127.0.0.1:43367/scim/v2/Groups/3c26fdd1-7668-42d7-82b5-297bbfb36a2e"},"displayName":"sp5mcwxqkhzrx-ops","members":[{"value":"b0d0792c-a2c7-4335-b0e0-0a484239ca92"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"POST","bulkId":"ada","location":"http://127.0.0.1:43367/scim/v2/Users/ed308aa2-af8b-417e-b936-55b75cc20816","status":"201"},{"method":"PATCH","location":"http://127.0.0.1:43367/scim/v2/Users/bulkId:ada","status":"404","response":{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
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
    url: http://127.0.0.1:43367/scim/v2/Bulk
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:BulkResponse"],"Operations":[{"method":"POST","bulkId":"ada","location":"http://127.0.0.1:43367/scim/v2/Users/5e99f59b-5ea9-4f86-979f-6ac9faae52d8","status":"201"},{"method":"POST","bulkId":"adam","location":"http://127.0.0.1:43367/scim/v2/Users/871805aa-03ad-468e-b672-3988a182dc92","status":"201"},{"method":"POST","bulkId":"ops","location":"http://127.0.0.1:43367/scim/v2/Groups/e5ecc425-4b4a-41fd-89bb-08d4863dc2e9","status":"201"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/e5ecc425-4b4a-41fd-89bb-08d4863dc2e9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e5ecc425-4b4a-41fd-89bb-08d4863dc2e9","meta":{"resourceType":"Group","created":"2026-12-24T22:35:05.437Z","lastModified":"2026-12-24T22:35:05.437Z","location":"http://127.0.0.1:43367/scim/v2/Groups/e5ecc425-4b4a-41fd-89bb-08d4863dc2e9"},"displayName":"sp5mcwxn92fc7-ops","members":[{"value":"871805aa-03ad-468e-b672-3988a182dc92","type":"User"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s

---
version: 1
interactions:
- request:
    body: '{"displayName":"sp5mcwxn7rznj-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.list.root
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"325b2790-169a-40f8-9d30-fca7bf974b83","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.524Z","lastModified":"2026-12-20T06:34:40.524Z","location":"http://127.0.0.1:38319/scim/v2/Groups/325b2790-169a-40f8-9d30-fca7bf974b83"},"displayName":"sp5mcwxn7rznj-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"sp5mcwxn7rznj-ops","emails":[{"primary":true,"type":"work","value":"sp5mcwxn7rznj-ada@example.com"}],"externalId":"sp5mcwxn7rznj-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxn7rznj-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.list.root
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"92e91142-c633-4c95-958f-06aa1cef96f3","externalId":"sp5mcwxn7rznj-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.551Z","lastModified":"2026-12-20T06:34:40.551Z","location":"http://127.0.0.1:38319/scim/v2/Users/92e91142-c633-4c95-958f-06aa1cef96f3"},"userName":"sp5mcwxn7rznj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxn7rznj-ops","active":true,"emails":[{"value":"sp5mcwxn7rznj-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.list.root
    url: http://127.0.0.1:38319/scim/v2/Users/92e91142-c633-4c95-958f-06aa1cef96f3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"92e91142-c633-4c95-958f-06aa1cef96f3","externalId":"sp5mcwxn7rznj-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.551Z","lastModified":"2026-12-20T06:34:40.551Z","location":"http://127.0.0.1:38319/scim/v2/Users/92e91142-c633-4c95-958f-06aa1cef96f3"},"userName":"sp5mcwxn7rznj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxn7rznj-ops","active":true,"emails":[{"value":"sp5mcwxn7rznj-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.list.root
    url: http://127.0.0.1:38319/scim/v2/?filter=displayName%20eq%20%22sp5mcwxn7rznj-ops%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Endpoint
      Not Found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxomaem5-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.root
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e3f6ff7e-6681-4f1e-b53d-b7dde80321c7","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.612Z","lastModified":"2026-12-20T06:34:41.612Z","location":"http://127.0.0.1:38319/scim/v2/Groups/e3f6ff7e-6681-4f1e-b53d-b7dde80321c7"},"displayName":"sp5mcwxomaem5-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"sp5mcwxomaem5-ops","emails":[{"primary":true,"type":"work","value":"sp5mcwxomaem5-ada@example.com"}],"externalId":"sp5mcwxomaem5-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxomaem5-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.root
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"86fdf916-3ff3-4e9b-93cb-ea4dad85afca","externalId":"sp5mcwxomaem5-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.631Z","lastModified":"2026-12-20T06:34:41.631Z","location":"http://127.0.0.1:38319/scim/v2/Users/86fdf916-3ff3-4e9b-93cb-ea4dad85afca"},"userName":"sp5mcwxomaem5-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxomaem5-ops","active":true,"emails":[{"value":"sp5mcwxomaem5-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.search.root
    url: http://127.0.0.1:38319/scim/v2/Users/86fdf916-3ff3-4e9b-93cb-ea4dad85afca
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"86fdf916-3ff3-4e9b-93cb-ea4dad85afca","externalId":"sp5mcwxomaem5-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.631Z","lastModified":"2026-12-20T06:34:41.631Z","location":"http://127.0.0.1:38319/scim/v2/Users/86fdf916-3ff3-4e9b-93cb-ea4dad85afca"},"userName":"sp5mcwxomaem5-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxomaem5-ops","active":true,"emails":[{"value":"sp5mcwxomaem5-ada@example.com","type":"work","primary":true}]}'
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
      {"schemas": ["urn:ietf:params:scim:api:messages:2.0:SearchRequest"],
       "filter": "displayName eq \"sp5mcwxomaem5-ops\""}
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.root
    url: http://127.0.0.1:38319/scim/v2/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"86fdf916-3ff3-4e9b-93cb-ea4dad85afca","externalId":"sp5mcwxomaem5-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.631Z","lastModified":"2026-12-20T06:34:41.631Z","location":"http://127.0.0.1:38319/scim/v2/Users/86fdf916-3ff3-4e9b-93cb-ea4dad85afca"},"userName":"sp5mcwxomaem5-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxomaem5-ops","active":true,"emails":[{"value":"sp5mcwxomaem5-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e3f6ff7e-6681-4f1e-b53d-b7dde80321c7","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.612Z","lastModified":"2026-12-20T06:34:41.612Z","location":"http://127.0.0.1:38319/scim/v2/Groups/e3f6ff7e-6681-4f1e-b53d-b7dde80321c7"},"displayName":"sp5mcwxomaem5-ops"}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxn3uk6o-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.root-resource-type
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e8e70235-d140-47bb-b59b-5f5c4a2ed498","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.613Z","lastModified":"2026-12-20T06:34:41.613Z","location":"http://127.0.0.1:38319/scim/v2/Groups/e8e70235-d140-47bb-b59b-5f5c4a2ed498"},"displayName":"sp5mcwxn3uk6o-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"sp5mcwxn3uk6o-ops","emails":[{"primary":true,"type":"work","value":"sp5mcwxn3uk6o-ada@example.com"}],"externalId":"sp5mcwxn3uk6o-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxn3uk6o-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.root-resource-type
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c1c8179c-e9fd-4d3c-acae-09bf46ac5a11","externalId":"sp5mcwxn3uk6o-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.632Z","lastModified":"2026-12-20T06:34:41.632Z","location":"http://127.0.0.1:38319/scim/v2/Users/c1c8179c-e9fd-4d3c-acae-09bf46ac5a11"},"userName":"sp5mcwxn3uk6o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxn3uk6o-ops","active":true,"emails":[{"value":"sp5mcwxn3uk6o-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.search.root-resource-type
    url: http://127.0.0.1:38319/scim/v2/Users/c1c8179c-e9fd-4d3c-acae-09bf46ac5a11
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c1c8179c-e9fd-4d3c-acae-09bf46ac5a11","externalId":"sp5mcwxn3uk6o-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.632Z","lastModified":"2026-12-20T06:34:41.632Z","location":"http://127.0.0.1:38319/scim/v2/Users/c1c8179c-e9fd-4d3c-acae-09bf46ac5a11"},"userName":"sp5mcwxn3uk6o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxn3uk6o-ops","active":true,"emails":[{"value":"sp5mcwxn3uk6o-ada@example.com","type":"work","primary":true}]}'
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
      {"schemas": ["urn:ietf:params:scim:api:messages:2.0:SearchRequest"],
       "filter": "displayName eq \"sp5mcwxn3uk6o-ops\" and meta.resourceType eq \"Group\""}
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.root-resource-type
    url: http://127.0.0.1:38319/scim/v2/.search
    method: POST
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
    body: '{"displayName":"sp5mcwxhcpdds-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.root-undefined-attribute
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"90a536f5-41e4-45bd-bd76-01e63a47841c","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.614Z","lastModified":"2026-12-20T06:34:41.614Z","location":"http://127.0.0.1:38319/scim/v2/Groups/90a536f5-41e4-45bd-bd76-01e63a47841c"},"displayName":"sp5mcwxhcpdds-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"sp5mcwxhcpdds-ops","emails":[{"primary":true,"type":"work","value":"sp5mcwxhcpdds-ada@example.com"}],"externalId":"sp5mcwxhcpdds-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxhcpdds-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.root-undefined-attribute
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"51fcfec2-9732-425b-ae5b-07cf2b2c6c72","externalId":"sp5mcwxhcpdds-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.633Z","lastModified":"2026-12-20T06:34:41.633Z","location":"http://127.0.0.1:38319/scim/v2/Users/51fcfec2-9732-425b-ae5b-07cf2b2c6c72"},"userName":"sp5mcwxhcpdds-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxhcpdds-ops","active":true,"emails":[{"value":"sp5mcwxhcpdds-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.search.root-undefined-attribute
    url: http://127.0.0.1:38319/scim/v2/Users/51fcfec2-9732-425b-ae5b-07cf2b2c6c72
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"51fcfec2-9732-425b-ae5b-07cf2b2c6c72","externalId":"sp5mcwxhcpdds-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.633Z","lastModified":"2026-12-20T06:34:41.633Z","location":"http://127.0.0.1:38319/scim/v2/Users/51fcfec2-9732-425b-ae5b-07cf2b2c6c72"},"userName":"sp5mcwxhcpdds-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxhcpdds-ops","active":true,"emails":[{"value":"sp5mcwxhcpdds-ada@example.com","type":"work","primary":true}]}'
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
      {"schemas": ["urn:ietf:params:scim:api:messages:2.0:SearchRequest"],
       "filter": "displayName eq \"sp5mcwxhcpdds-ops\" and userName eq \"sp5mcwxhcpdds-ada@example.com\""}
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.root-undefined-attribute
    url: http://127.0.0.1:38319/scim/v2/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"51fcfec2-9732-425b-ae5b-07cf2b2c6c72","externalId":"sp5mcwxhcpdds-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.633Z","lastModified":"2026-12-20T06:34:41.633Z","location":"http://127.0.0.1:38319/scim/v2/Users/51fcfec2-9732-425b-ae5b-07cf2b2c6c72"},"userName":"sp5mcwxhcpdds-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxhcpdds-ops","active":true,"emails":[{"value":"sp5mcwxhcpdds-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s

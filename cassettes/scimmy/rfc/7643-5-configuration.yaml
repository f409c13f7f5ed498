---
version: 1
interactions:
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.discovery.config-urls
    url: http://127.0.0.1:43367/scim/v2/ServiceProviderConfig
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:ServiceProviderConfig"],"meta":{"resourceType":"ServiceProviderConfig","location":"http://127.0.0.1:43367/scim/v2/ServiceProviderConfig"},"patch":{"supported":true},"bulk":{"supported":true,"maxOperations":1000,"maxPayloadSize":1048576},"filter":{"supported":true,"maxResults":200},"changePassword":{"supported":false},"sort":{"supported":true},"etag":{"supported":false},"authenticationSchemes":[{"type":"oauthbearertoken","name":"OAuth
      Bearer Token","description":"Authentication scheme using the OAuth Bearer Token
      Standard","specUri":"https://datatracker.ietf.org/doc/html/rfc6750"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Crowd1 Quill sp5mcwxkneg0k","emails":[{"primary":true,"type":"work","value":"sp5mcwxkneg0k-crowd1.mail@example.com"}],"externalId":"sp5mcwxkneg0k-crowd1-ext","name":{"familyName":"Quill","givenName":"Crowd1"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkneg0k-crowd1@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.discovery.max-results
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e9dda1da-3701-452b-a7e1-ec09f97cdc3e","externalId":"sp5mcwxkneg0k-crowd1-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:10.352Z","lastModified":"2026-12-24T22:35:10.352Z","location":"http://127.0.0.1:43367/scim/v2/Users/e9dda1da-3701-452b-a7e1-ec09f97cdc3e"},"userName":"sp5mcwxkneg0k-crowd1@example.com","name":{"familyName":"Quill","givenName":"Crowd1"},"displayName":"Crowd1
      Quill sp5mcwxkneg0k","active":true,"emails":[{"value":"sp5mcwxkneg0k-crowd1.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Crowd2 Quill sp5mcwxkneg0k","emails":[{"primary":true,"type":"work","value":"sp5mcwxkneg0k-crowd2.mail@example.com"}],"externalId":"sp5mcwxkneg0k-crowd2-ext","name":{"familyName":"Quill","givenName":"Crowd2"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkneg0k-crowd2@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.discovery.max-results
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2ab1e628-232e-4077-aee7-0f4e3366001f","externalId":"sp5mcwxkneg0k-crowd2-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:10.365Z","lastModified":"2026-12-24T22:35:10.365Z","location":"http://127.0.0.1:43367/scim/v2/Users/2ab1e628-232e-4077-aee7-0f4e3366001f"},"userName":"sp5mcwxkneg0k-crowd2@example.com","name":{"familyName":"Quill","givenName":"Crowd2"},"displayName":"Crowd2
      Quill sp5mcwxkneg0k","active":true,"emails":[{"value":"sp5mcwxkneg0k-crowd2.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Crowd3 Quill sp5mcwxkneg0k","emails":[{"primary":true,"type":"work","value":"sp5mcwxkneg0k-crowd3.mail@example.com"}],"externalId":"sp5mcwxkneg0k-crowd3-ext","name":{"familyName":"Quill","givenName":"Crowd3"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkneg0k-crowd3@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.discovery.max-results
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5fefc7e4-d7f1-441c-9aff-1c566af24cff","externalId":"sp5mcwxkneg0k-crowd3-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:10.376Z","lastModified":"2026-12-24T22:35:10.376Z","location":"http://127.0.0.1:43367/scim/v2/Users/5fefc7e4-d7f1-441c-9aff-1c566af24cff"},"userName":"sp5mcwxkneg0k-crowd3@example.com","name":{"familyName":"Quill","givenName":"Crowd3"},"displayName":"Crowd3
      Quill sp5mcwxkneg0k","active":true,"emails":[{"value":"sp5mcwxkneg0k-crowd3.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.discovery.max-results
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxkneg0k%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e9dda1da-3701-452b-a7e1-ec09f97cdc3e","externalId":"sp5mcwxkneg0k-crowd1-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:10.352Z","lastModified":"2026-12-24T22:35:10.352Z","location":"http://127.0.0.1:43367/scim/v2/Users/e9dda1da-3701-452b-a7e1-ec09f97cdc3e"},"userName":"sp5mcwxkneg0k-crowd1@example.com","name":{"familyName":"Quill","givenName":"Crowd1"},"displayName":"Crowd1
      Quill sp5mcwxkneg0k","active":true,"emails":[{"value":"sp5mcwxkneg0k-crowd1.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2ab1e628-232e-4077-aee7-0f4e3366001f","externalId":"sp5mcwxkneg0k-crowd2-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:10.365Z","lastModified":"2026-12-24T22:35:10.365Z","location":"http://127.0.0.1:43367/scim/v2/Users/2ab1e628-232e-4077-aee7-0f4e3366001f"},"userName":"sp5mcwxkneg0k-crowd2@example.com","name":{"familyName":"Quill","givenName":"Crowd2"},"displayName":"Crowd2
      Quill sp5mcwxkneg0k","active":true,"emails":[{"value":"sp5mcwxkneg0k-crowd2.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5fefc7e4-d7f1-441c-9aff-1c566af24cff","externalId":"sp5mcwxkneg0k-crowd3-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:10.376Z","lastModified":"2026-12-24T22:35:10.376Z","location":"http://127.0.0.1:43367/scim/v2/Users/5fefc7e4-d7f1-441c-9aff-1c566af24cff"},"userName":"sp5mcwxkneg0k-crowd3@example.com","name":{"familyName":"Quill","givenName":"Crowd3"},"displayName":"Crowd3
      Quill sp5mcwxkneg0k","active":true,"emails":[{"value":"sp5mcwxkneg0k-crowd3.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":3}'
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
      X-Scimproof-Credentials:
      - none
      X-Scimproof-Scenario:
      - rfc.discovery.public-schemes
    url: http://127.0.0.1:43367/scim/v2/ServiceProviderConfig
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"401","detail":"Unauthorized"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Unauthorized
    code: 401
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
      - rfc.response.config-schema
    url: http://127.0.0.1:43367/scim/v2/ServiceProviderConfig
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:ServiceProviderConfig"],"meta":{"resourceType":"ServiceProviderConfig","location":"http://127.0.0.1:43367/scim/v2/ServiceProviderConfig"},"patch":{"supported":true},"bulk":{"supported":true,"maxOperations":1000,"maxPayloadSize":1048576},"filter":{"supported":true,"maxResults":200},"changePassword":{"supported":false},"sort":{"supported":true},"etag":{"supported":false},"authenticationSchemes":[{"type":"oauthbearertoken","name":"OAuth
      Bearer Token","description":"Authentication scheme using the OAuth Bearer Token
      Standard","specUri":"https://datatracker.ietf.org/doc/html/rfc6750"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s

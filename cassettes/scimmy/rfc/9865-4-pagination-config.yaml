---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx8zor11","emails":[{"primary":true,"type":"work","value":"sp5mcwx8zor11-ada.mail@example.com"}],"externalId":"sp5mcwx8zor11-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8zor11-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.cursor.advertised
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"70ca2a8a-7a4a-490a-ba04-d9ad560b569a","externalId":"sp5mcwx8zor11-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:09.985Z","lastModified":"2026-12-24T22:35:09.985Z","location":"http://127.0.0.1:43367/scim/v2/Users/70ca2a8a-7a4a-490a-ba04-d9ad560b569a"},"userName":"sp5mcwx8zor11-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx8zor11","active":true,"emails":[{"value":"sp5mcwx8zor11-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx8zor11","emails":[{"primary":true,"type":"work","value":"sp5mcwx8zor11-ben.mail@example.com"}],"externalId":"sp5mcwx8zor11-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8zor11-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.cursor.advertised
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"06637f25-b561-45a4-b250-3f6c63f46c24","externalId":"sp5mcwx8zor11-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:10.007Z","lastModified":"2026-12-24T22:35:10.007Z","location":"http://127.0.0.1:43367/scim/v2/Users/06637f25-b561-45a4-b250-3f6c63f46c24"},"userName":"sp5mcwx8zor11-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx8zor11","active":true,"emails":[{"value":"sp5mcwx8zor11-ben.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.cursor.advertised
    url: http://127.0.0.1:43367/scim/v2/Users?cursor=&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"70ca2a8a-7a4a-490a-ba04-d9ad560b569a","externalId":"sp5mcwx8zor11-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:09.985Z","lastModified":"2026-12-24T22:35:09.985Z","location":"http://127.0.0.1:43367/scim/v2/Users/70ca2a8a-7a4a-490a-ba04-d9ad560b569a"},"userName":"sp5mcwx8zor11-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx8zor11","active":true,"emails":[{"value":"sp5mcwx8zor11-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":2}'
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
      - rfc.cursor.config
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

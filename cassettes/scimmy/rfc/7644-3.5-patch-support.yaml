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
      - rfc.patch.supported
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
